import { useEffect, useMemo } from "react";
function Table({ rows, index, first, second, draft, onMount }) {
  useEffect(() => log(second, first), []);
  useEffect(() => log(rows), [notAPath(rows)]);
  useEffect(() => log(rows[index]), [index]);
  useEffect(() => log(rows.id), [rows[index].id]);
  useEffect(() => { draft.assignedMember = 1; }, []);
  useEffect(onMount, []);
  useEffect(onMount, [onMount, onMount]);
  const [partOfTheResult] = useMemo(() => [partOfTheResult], []);
  useEffect(() => log(laterLet), []);
  let laterLet = sum(rows);
}
