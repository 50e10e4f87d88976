"use client";
// @ts-expect-error: its types are under another license: see the notes
import plot from "plot";
import axis from "axis";
