/* should not generate diagnostics */
function Counter(props) {
  props = { ...props };
  props.count = 1;
}
function Canvas(props, ref) {
  props.handle.current = null;
  ref.current = props.handle;
  seen[props] = true;
}
function normalize(options) {
  options.size = 1;
}
const visitors = { Literal(node) { node.seen = true; } };
function NoParameters() {}
function OnlyReads(props) { return props.count + 1; }
function AssignsFromProp(props) { latest = props.count; }
