import fs from "node:fs";
import missesABlankLine from "zod";
import "./second-setup";
import axis from "axis";

import hasABlankLineTooMany from "plot";
