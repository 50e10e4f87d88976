import pad = require("left-pad");
import db, { query, truncate as clear } from "@shop/db";
import "@shop/db";
export * from "@shop/ui";
export { OldButton as Button } from "@shop/ui";
import { total } from "../../cart/total";
import { readFile, readFileSync } from "node:fs";

import("@shop/ui").then(({ Card, OldButton }) => show(Card, OldButton));
const ui = await import("@shop/ui");
const { query: allowed, [dynamicName]: unknown } = await import("@shop/db");
