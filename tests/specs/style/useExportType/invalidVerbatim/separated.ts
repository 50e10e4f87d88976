export { type Options, loadsItAnyway } from "./dialog";
