"use client";
/** @fileoverview Draws the chart. */
import plot from "plot";
import axis from "axis";
