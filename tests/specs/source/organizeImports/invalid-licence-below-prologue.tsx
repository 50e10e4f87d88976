"use client";
// Copyright the chart-kit project.
// See the terms beside this file.
// @ts-expect-error: it ships no types
import plot from "plot";
import axis from "axis";
