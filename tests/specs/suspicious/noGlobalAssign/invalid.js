Promise = Bluebird;
[status, process] = pair;
