namespace Billing { export type Cents = number; }
type Uuid = string;

let keywordTakesNoArguments: Text<"en">;
let keepsItsArguments: List<string>;
let inANamespace: Money;
let localAlias: Guid;
let withoutMessage: Unexplained;
function hiddenByTypeParameter<Uuid>(id: Guid) {}
