import {
  tick,
  label // had no comma
} from "axis";
import { zoom, // stays with zoom
  pan } from "plot";
import {
  sqrt,
  pow, log // was last
} from "scale";
import { // about the list
  italic, bold } from "text";
