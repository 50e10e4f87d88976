/* should not generate diagnostics */
const Score = (props) => <For each={props.teams}>{({ name }) => <li>{name}</li>}</For>;
const row = ({ name }) => <li>{name}</li>;
function Tracker({ id }) {
  track(id);
  return <hr />;
}
const TwoParameters = ({ name }, index) => <li>{name}</li>;
const ALLCAPS = ({ name }) => <li>{name}</li>;
const EmptyNested = ({ team: {} }) => <hr />;
