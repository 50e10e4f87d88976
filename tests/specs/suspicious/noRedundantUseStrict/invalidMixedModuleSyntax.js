"use strict";
import { currency } from "./settings.js";
const rates = require("./rates.json");
