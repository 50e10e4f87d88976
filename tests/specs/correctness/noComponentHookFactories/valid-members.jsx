// should not generate diagnostics
function makeParts() {
  return {
    arrow: function Arrow() {},
    Cell: function () {},
    Count: () => 1,
    Method() { return <td />; },
    Row: (item, index) => <tr />,
    Wrapped: (() => <td />),
    [Key]: () => <td />,
    useWidth: () => 0,
  };
}
