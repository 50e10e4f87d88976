import { render } from "react-dom";
const withoutTheNamespace = render(<Editor />, container);
