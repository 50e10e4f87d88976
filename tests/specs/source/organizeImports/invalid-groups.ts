import "./theme.css";
import { cart } from "@shop/cart";

import { item2, item10 } from "@shop/items";
import type { Node } from "estree";
import { z } from "zod";
import fs from "fs";
