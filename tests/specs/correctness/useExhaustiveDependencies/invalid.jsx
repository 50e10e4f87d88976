import { useEffect } from "react";
function Room({ roomId }) {
  useEffect(() => join(roomId), []);
}

function Cart({ order, coupon, filters }) {
  const [total, setTotal] = React.useState(0);
  const format = { currency: "EUR" };
  const reload = () => load(order.id, coupon);
  useEffect(reload, [coupon]);
  useEffect(() => setTotal(sum(order)), [order.lines]);
  useEffect(() => setTotal(0), [setTotal, coupon]);
  useEffect(() => show(total, format), [total, total, format]);
  useEffect(() => search(filters), filters);
  React.useCallback(debounce(() => save(order)), [order]);
  React.useMemo(() => <Badge count={late} />, []);
  const late = count(order);
}

function Slider({ min, ...rest }) {
  const release = () => stopListening(onRelease);
  const onRelease = React.useCallback(release, []);
  React.useEffect(() => sync(rest), [rest]);
}
