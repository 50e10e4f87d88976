function last() {
  return arguments[arguments.length - 1];
}
const pair = { 0: "a", length: 1 };
pair[pair.length - 1];
new classes[classes.length - 1]();
new modules[modules.length - 1].Widget();
