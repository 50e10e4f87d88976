// should not generate diagnostics
var price = 5;
price = 8;
function tax(): void;
function tax(rate?: number) {}
namespace tax { export const usual = 1; }
type Unit = string;
const Unit = "kg";
interface Sale {}
interface Sale {}
class Sale {}
enum Size { Small }
enum Size { Large = 1 }
type Twin<Pair> = Pair extends [infer Same, infer Same] ? Same : never;
type RepeatedParameter = (from: Point, from: Point) => void;
const retry = function namedLikeParameter(namedLikeParameter) {};
declare module "shop" {
  const inOwnScope: string;
  global { const inOwnScope: string; }
}
