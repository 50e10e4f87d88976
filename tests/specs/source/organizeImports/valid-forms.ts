/* should not generate diagnostics */
import type Axis from "axis";
import type { Tick } from "axis";
import { tick } from "axis";
import * as grid from "grid";
import cells, * as allCells from "grid";
import firstDefault from "line";
import secondDefault from "line";
import plot, {} from "plot";
import otherPlot, { zoom } from "plot";
import scale, * as scales from "scale";
import { log } from "scale";
import defer * as deferred from "theme";
import theme from "theme";
import withAttributes from "./data.json" with { type: "json" };
import * as withoutAttributes from "./data.json";
import { rows } from "./table.json" with { type: "json" };
import { columns } from "./table.json" with { type: "json" };
