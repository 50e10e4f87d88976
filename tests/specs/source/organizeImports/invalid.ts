// The file's header.
import { leaf } from "./leaf"; // about leaf
// About the pool.
import { Pool, Client } from "pg";
import pg from "pg";
import data from "../data.json" with { type: "json", lazy: "yes" };

// A new chunk.

import * as yaml from "yaml";
import parse from "yaml";
start();
export { yaml };
export { parse };
export * from "./leaf";
