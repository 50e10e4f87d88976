import shop from "shop";
import local from "./local.js";
