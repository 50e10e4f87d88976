// should not generate diagnostics
"use client";
import shop from "./shop";
prepare();
