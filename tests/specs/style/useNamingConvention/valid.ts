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
