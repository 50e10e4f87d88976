function Calendar() {
  return <Picker components={{ Arrow: ({ side }) => <i className={side} />, Day: memo((day) => (day ? <td /> : null)) }} />;
}

function makeScreens() {
  return class {
    Home = () => <main />;
  };
}
