import { rate } from "./tax";
import type { Rate } from "./tax";
import { unsafeValue } from "./declared";
import type { SafeType } from "./declared";
