import { Map } from "./atlas";
function print(escape, { toString }) {}
