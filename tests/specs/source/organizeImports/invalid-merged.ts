import type { Tick } from "axis";
import type { Label } from "axis";
import { cell } from "grid"; // about cell
import { row } from "grid"; // about row
import { dash } from "line"; /* about dash */
import { dot } from "line"; /* about dot */
import { pan } from "plot"; // about pan
import { zoom } from "plot";
import { log } from "scale";
import { pow } from "scale"; // about pow
import { bold } from "text";
import {} from "text";
import theme from "theme";
import { dark } from "theme";
import { light } from "theme";
