"use client";
// global styles come with this one
import plot from "plot";
import axis from "axis";
