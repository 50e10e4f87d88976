import { equal } from "node:assert";
