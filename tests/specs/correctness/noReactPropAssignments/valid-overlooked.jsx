// should not generate diagnostics
const Toggle = memo(forwardRef((settings, ref) => <input ref={ref} onChange={() => (settings.on = true)} />));
function Computed(props) { props["count"] = 1; }
const BareParameter = props => { props.count = 1; };
const InParentheses = ((props) => { props.count = 1; });
export default memo((props) => { props.count = 1; });
const Wrapped = memo(props => { props.count = 1; });
function Chained(props) { last = props.count = 1; }
