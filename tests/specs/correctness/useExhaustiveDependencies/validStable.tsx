/* should not generate diagnostics */
import { useEffect, useState } from "react";
let outsideTheComponent = 0;
useEffect(() => log(outsideAnyFunction), []);

export const Panel = function OwnName({ order }) {
  useEffect(() => log(outsideTheComponent, OwnName), []);

  class LocalClass {}
  enum LocalEnum { On }
  useEffect(() => log(LocalClass, LocalEnum), []);

  let [, neverReassigned] = useState(0);
  const aliasOfSetter = neverReassigned;
  useEffect(() => aliasOfSetter(neverReassigned), []);

  const wholeState = useState(0);
  useEffect(() => wholeState[1](0), []);

  const { oneLevelDown } = settings;
  useEffect(() => log(oneLevelDown), []);

  let onlyAssigned;
  useEffect(() => { onlyAssigned = 1; }, []);
  useEffect(() => log(null as typeof order), []);

  function callsItself() { setTimeout(callsItself); }
  useEffect(callsItself, []);
};
