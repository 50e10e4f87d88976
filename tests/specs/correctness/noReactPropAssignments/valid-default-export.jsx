// should not generate diagnostics
export default function Counter(props) {
  props.count = 1;
}
