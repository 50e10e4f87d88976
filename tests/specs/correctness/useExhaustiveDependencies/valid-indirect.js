// should not generate diagnostics
const { useMemo } = React;
const library = require("react");
function Total({ rows }) {
  library.useEffect(() => report(rows), []);
  return useMemo(() => sum(rows), []);
}
