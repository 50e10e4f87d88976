// should not generate diagnostics
let winner: Player | undefined;
for (let player of players) greet(player);
declare const ambientConstant;
