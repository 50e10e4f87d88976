function Score({ points = 0, team: { name }, ...rest }) {
  log(points);
  return <p title={name} class={rest.class}>{name}: {points}</p>;
}
const Stepper = ({ step }) => <button title={step} onClick={() => add(step)} />;
export default function ({}) {}
const InnerScopeFirst = ({ step }) => <button onClick={() => add(step)} title={step} />;
