// should generate diagnostics
import csv from "./csv.js"; // the old reader
import * as dates from "./dates.js";
import { parse, quote, split as cut, trim } from "./text.js";
import Table, { Row } from "./table.js";
import Chart, { Axis } from "./chart.js";
import Grid, {} from "./grid.js";
import { /* later */ Cell } from "./cell.js";
export default [parse, trim, Table, Axis, Grid];
