// should not generate diagnostics
attach(console);
game.console.reset();
(console) => console.log();
const asKey = sinks[console];
console.log = replacement;
