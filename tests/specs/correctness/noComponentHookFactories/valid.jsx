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
