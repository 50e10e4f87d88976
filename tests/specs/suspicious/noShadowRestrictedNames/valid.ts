// should not generate diagnostics
import { Map as Atlas } from "./atlas";
type Tagged<Symbol> = { name: Symbol };
enum Kind { String, Number }
const fetch = notPartOfTheLanguage;
