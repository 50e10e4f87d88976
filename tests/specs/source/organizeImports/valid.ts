// should not generate diagnostics
import { join } from "node:path";
import type { Db } from "pg";
import pg, { Client, pool2, pool10 } from "pg";
import { config } from "#config";
import { root } from "../root";
import { leaf } from "./leaf";
import "./setup";
import { after } from "after";

export * from "./leaf";
export { join, root };
