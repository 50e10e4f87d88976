// should not generate diagnostics
const Row = ({ mail }) => <li>{mail.subject}</li>;
function Inbox({ mails }) {
  return mails.map((mail) => <Row key={mail.id} mail={mail} />);
}

function withTracking(Page) {
  return function Tracked(props) { return <Page {...props} />; };
}
vi.mock("./map", () => { const Map = () => null; return { Map }; });
function api() { return { Get() {} }; }
function definesNoComponents() {
  class NotAComponent extends Error {}
  const NotMemoized = pick(Grid, List);
  const NothingToWrap = memo();
  const lowerCaseMemo = memo(compute);
  const lowerCaseArrow = (props) => null;
  const TwoParameters = (from, to) => to - from;
  const BareParameter = props => null;
  function SecondIsNoRef(from, to) {}
  registry.assignedToMember = function Named() {};
  return memo(Unnamed);
}
