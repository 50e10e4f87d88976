let winner = /* so far */ undefined, round = 1;
var loser = undefined;
