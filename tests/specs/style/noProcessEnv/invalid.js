listen(process.env.PORT);
import { env } from "node:process";
connect(env["DATABASE"]);
