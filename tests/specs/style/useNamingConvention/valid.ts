/* should not generate diagnostics */
import { snake_helper } from "./legacy";
import DEFAULT_THEME, * as Icons from "./icons";

const MAX_ROWS = 50;
const { user_id } = snake_helper();
const clicks$ = { "content-type": 1, [user_id]: 2, __meta__: 3 };

export function POST(_unused_body: string) {}

class Reader extends Base {
  static DEFAULT_SIZE = 1;
  override on_data() {}
}

interface Limits<Row> {
  readonly MAX_SIZE: number;
}

declare global {
  interface HTMLElement { shopId: unknown }
}
class Meter {
  static get MAX_LEVEL() { return 1; }
  read(this: Meter) {}
  404 = "a number is not a name";
}
interface Gauge { get MAX_LEVEL(): number }
export * from "./unnamed";
namespace Shop.nested_part {}
declare global { var dictated_by_host: string; }
namespace Defaults { const GLOBAL_IN_NAMESPACE = 1; }
