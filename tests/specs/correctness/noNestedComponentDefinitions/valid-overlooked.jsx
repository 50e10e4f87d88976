// should not generate diagnostics
const Shelf = props => {
  const Label = ({ text }) => <b>{text}</b>;
  return <Label text={props.name} />;
};

function Basket() {
  const Row = item => <li>{item.name}</li>;
  const Total = (() => <b />);
  return <Row />;
}
