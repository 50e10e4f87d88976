import { zoom } from "plot";
// @ts-expect-error: not in its types yet
import { pan } from "plot";
import { tick } from "axis"; // eslint-disable-line import/named
import { label } from "axis";
import {
  // @ts-expect-error: not in its types yet
  rows,
  columns,
} from "grid";
import { cell } from "grid";
import { stroke } from "fill";
import { paint } from "fill";
