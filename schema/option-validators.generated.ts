// Generated. Do not edit.
// @ts-nocheck
import { createRequire } from "node:module";
import type { Validator } from "./validator.js";
const requireRuntime = (name) => createRequire(import.meta.url)(name);
"use strict";
export const validators: Readonly<Record<string, Validator>> = {
};
