import type { Cents } from "./cents";

let imported: Money;
let builtIn: Moment;
let keyword: Text;
let notImported: Guid;
class KeywordAsBase implements Text {}
namespace Own { type Uuid = Guid; }
