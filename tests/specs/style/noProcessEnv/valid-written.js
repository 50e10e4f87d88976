// should not generate diagnostics
import { env } from "node:process";
env.TZ = "UTC";
