import a from "a";
import "./theme.css";
import type { B } from "b";
import "z-polyfill";
