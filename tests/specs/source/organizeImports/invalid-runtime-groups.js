import local from "./local.js";
import remote from "https://example.com/remote.js";
import registry from "jsr:@shop/registry";
import path from "path";
import future from "node:not-yet-built-in";
import bun from "bun";
import sqlite from "bun:sqlite";
