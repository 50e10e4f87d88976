/* should not generate diagnostics */
import { query } from "@shop/db";
import { Card } from "@shop/ui";
import config from "../../config";
import { readFile } from "node:fs";
import pad from "left-pad-fork";

const { Menu } = await import("@shop/ui");
type Database = typeof import("@shop/db");
import "node:fs";
await import("@shop/ui");
const { [dynamicName]: picked, ...others } = await import("@shop/ui");
const inTemplate = await import(`left-pad`);
