#!/usr/bin/env -S tsx
/// <reference lib="dom" />
// @ts-nocheck
import { serve } from "./serve";
import { argv } from "node:process";
