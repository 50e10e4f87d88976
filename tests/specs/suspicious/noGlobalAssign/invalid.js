Promise = Bluebird;
[status, process] = pair;
toString = inheritedFromObject;
