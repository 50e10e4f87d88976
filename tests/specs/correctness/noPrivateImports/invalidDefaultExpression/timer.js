import limit from "./limit.js";
