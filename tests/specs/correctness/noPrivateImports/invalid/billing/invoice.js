import { margin, vat } from "./rates.js";
