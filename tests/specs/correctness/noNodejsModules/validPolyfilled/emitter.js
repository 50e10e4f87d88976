/* should not generate diagnostics */
import { EventEmitter } from "events";
