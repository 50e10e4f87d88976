"use client";
/* global chartTheme */
import plot from "plot";
import axis from "axis";
