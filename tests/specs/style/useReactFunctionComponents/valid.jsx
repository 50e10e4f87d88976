/* should not generate diagnostics */
class Guard extends Component {
  componentDidCatch = report;
}
class Timer extends EventTarget {}
const Stopwatch = () => <time />;
