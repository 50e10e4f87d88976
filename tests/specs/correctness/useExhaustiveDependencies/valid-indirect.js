// should not generate diagnostics
const { useMemo } = React;
const library = require("react");
function Total({ rows }) {
  library.useEffect(() => report(rows), []);
  return useMemo(() => sum(rows), []);
}
import { useEffect as useRenamed } from "react";
function Renamed({ rows }) {
  useRenamed(() => report(rows), []);
}
