/* should not generate diagnostics */
function withTheme(Inner) {
  const Themed = (props) => <Inner {...props} />;
  return Themed;
}
function Gallery() {
  const renderThumb = (photo) => <Thumb photo={photo} />;
  const Distance = (from, to) => to - from;
  const Chosen = pick(Grid, List);
  class Cache {}
}
