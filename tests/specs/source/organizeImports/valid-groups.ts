/* should not generate diagnostics */
import type { Db } from "pg";
import { cart } from "@shop/cart";

import fs from "node:fs";
import type { Leaf } from "./leaf";
import axis from "axis";
import { db } from "@shop/db";
import "a-polyfill";

export { axis };
