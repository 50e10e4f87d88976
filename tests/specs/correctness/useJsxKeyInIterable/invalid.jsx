const items = towns.map((town) => <li>{town.name}</li>);
const tabs = [<Tab title="Map" />, isAdmin ? <Tab {...admin} /> : null, React.createElement(Help)];
Array.from(days, function (day) {
  if (day.isHoliday) {
    return <Holiday />;
  }
  switch (day.kind) {
    case "half":
      return <HalfDay />;
  }
  const cell = <Day />;
  return cell;
});
const onlyACall = [React.createElement(Help)];
const onlyAConditional = [isAdmin ? <Tab /> : null];
towns.map((town) => {
  const mayBeTheItem = <Flag country={town.country} />;
  return <li>{mayBeTheItem}</li>;
});
