#!/usr/bin/env node
/* Draws the lines. */
import plot from "plot";
import axis from "axis";
