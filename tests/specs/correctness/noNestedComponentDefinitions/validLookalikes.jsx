/* should not generate diagnostics */
function Page() {
  function renderRow() {}
  function Compare(left, right) {}
  function TooMany(props, ref, extra) {}
  const NothingWrapped = memo();
  const Model = class {};
  return { get Title() {}, set Title(text) {}, [Key]: () => {} };
}
