import { plot } from "plot";
import "./theme.css";
import { axis } from "axis";
import "polyfill";
