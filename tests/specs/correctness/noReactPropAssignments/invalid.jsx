function Counter(props = {}) {
  props.count += 1;
  props.step = 2;
}
const Toggle = memo(forwardRef((settings, ref) => <input ref={ref} onChange={() => { settings.on = true; }} />));
