import { useEffect } from "react";
function Hidden({ id }) {
  const report = () => log(id);
  {
    const id = 0;
    useEffect(report, []);
  }
}
