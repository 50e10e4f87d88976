import { save } from "./store.js";
save();
