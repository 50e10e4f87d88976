let winner;
var rounds = 3, score, bonus;
