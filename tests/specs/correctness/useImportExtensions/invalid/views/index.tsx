import "../cart.store.ts";
import "./missing";
