// should not generate diagnostics
attach(console);
game.console.reset();
(console) => console.log();
