import { total } from "./cart";
export { total };
import * as tax from "./tax";
export default tax;
