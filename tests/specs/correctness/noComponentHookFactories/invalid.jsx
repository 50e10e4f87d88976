function Inbox({ mails }) {
  const Row = ({ mail }) => <li>{mail.subject}</li>;
  return mails.map((mail) => <Row key={mail.id} mail={mail} />);
}

function storeFor(key) {
  const Provider = React.memo(() => null);
  class Boundary extends React.Component {}
  return function useStore() {};
}
function declaresWithRef() { function Field(props, ref) {} }
function namesItself() { return function OwnName(props, context) {}; }
function assignsLater() { Assigned = () => null; }
describe("not a mock factory", () => { const Fixture = () => null; });
