import { useMemo, useRef } from "react";
function Profile({ id }) {
  withoutPrefix(() => load(id), []);
  useListFirst([id]);
  useWithoutList(() => load(id));
  const stableButStillChecked = useMemo(() => load(id), []);
  const stillStable = useRef(noop, []);
  const notConfigured = useSession();
  withoutPrefix(() => log(stableButStillChecked, stillStable, notConfigured), []);
}
