// should not generate diagnostics
import "@web/server/router";
import "shop/cart";
import "fs/promises";
import "#internal";
import "@/aliased";
import "~/aliased";
import "mocks";
import type { Point } from "geo";
import "bun";
