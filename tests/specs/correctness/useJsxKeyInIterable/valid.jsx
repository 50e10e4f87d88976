// should not generate diagnostics
const items = towns.map((town) => <li key={town.id}>{town.name}</li>);
towns.map((town) => {
  const flag = <Flag country={town.country} />;
  return <li key={town.id}>{flag}</li>;
});
towns.map((town) => <>{town.name}</>);
towns.map((town) => React.createElement(Town, town));
loading.then(() => <Done />);
towns.map(passedByName);
towns.find();
const notFromReact = [document.createElement("li")];
towns.map((town) => {
  const partOfTheResult = <Flag country={town.country} />;
  return renderRow(town, partOfTheResult);
});
