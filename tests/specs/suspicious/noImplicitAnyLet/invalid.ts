let winner;
var rounds = 3, score, bonus;
for (const player of players) var asLoopBody;
