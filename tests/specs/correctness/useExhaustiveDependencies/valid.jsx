// should not generate diagnostics
import { useEffect } from "react";
function Room({ roomId }) {
  useEffect(() => join(roomId), [roomId]);
}

function Cart({ order, onChange }) {
  const LIMIT = 2 * 10;
  const [, setTotal] = React.useState(0);
  const list = React.useRef();
  const locale = settings.locale;
  useEffect(() => setTotal(sum(order?.lines, LIMIT, locale, list.current)), [order.lines]);
  useEffect(() => onChange(order.lines[0].price), [onChange, order]);
  useEffect(() => track(order));
  const retry = React.useCallback(() => send().catch(retry), []);
  other.useEffect(() => track(order), []);
}
