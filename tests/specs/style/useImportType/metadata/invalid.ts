import { NotInSignature } from "./ledger.js";
@service
export class Billing {}
export let entry: NotInSignature;
