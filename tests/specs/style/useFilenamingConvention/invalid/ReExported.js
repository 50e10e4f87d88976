export { ReExported } from "./parts.js";
