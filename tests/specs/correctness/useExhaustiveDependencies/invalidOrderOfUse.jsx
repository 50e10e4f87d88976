import { useEffect } from "react";
function Route({ by, from, to, via }) {
  useEffect(() => plan(to, by, via, from, to), []);
}
