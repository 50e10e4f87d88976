/* should not generate diagnostics */
import { useEffect } from "react";
function Table({ rows, index, extras, onMount }) {
  useEffect(() => log(rows), [, rows]);
  useEffect(() => log(rows), [rows, ...extras]);
  useEffect(...extras, []);
  useEffect(() => log(rows), ...extras);
  useEffect(onMount, [onMount]);
  useEffect(() => log(rows[index].id), [rows, index]);

  let withoutValue;
  useEffect(withoutValue, [withoutValue]);
  const computed = sum(rows);
  const [fromFreshArray] = [rows];
  useEffect(() => log(computed, fromFreshArray), [computed, fromFreshArray]);
}
