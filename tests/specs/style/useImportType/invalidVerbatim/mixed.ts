import { TypeBesideUnused, unusedValue } from "./dialog";
export let options: TypeBesideUnused;
