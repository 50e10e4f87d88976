import { useEffect, useRef, useState } from "react";
function Variables({ count }) {
  let [, reassignedSetter] = useState(0);
  reassignedSetter = noop;
  useEffect(() => reassignedSetter(), []);
  let letLiteral = 10;
  useEffect(() => log(letLiteral), []);
  const aliasOfProp = count;
  useEffect(() => log(aliasOfProp), []);
  const derived = count * 2;
  useEffect(() => log(derived), []);
  const circular = circularToo, circularToo = circular;
  useEffect(() => log(circular), []);
}
function Members({ kind }) {
  const { current } = useRef();
  useEffect(() => log(current), []);
  const twoLevelsDown = settings.theme.color;
  useEffect(() => log(twoLevelsDown), []);
  const dynamicMember = settings[kind];
  useEffect(() => log(dynamicMember), []);
  const { theme: { nestedProperty } } = settings;
  useEffect(() => log(nestedProperty), []);
  const [[nestedElement], ...restElements] = grid;
  useEffect(() => log(nestedElement), []);
  useEffect(() => log(restElements), []);
}
function Recreated() {
  function declared() {}
  const arrow = () => {};
  const array = [];
  useEffect(() => log(declared, arrow, array), [declared, arrow, array]);
}
