import { rate } from "./tax";
import type { Rate } from "./tax";
import "./safeScript";
