// should not generate diagnostics
import { readFile } from "node:fs/promises";
import "test";
import "./path";
await import(`zlib`);
