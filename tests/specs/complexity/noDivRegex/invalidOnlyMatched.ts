const assignment = /=\w+/;
type Pattern = typeof assignment;
assignment.test(line);
