Promise = Bluebird;
[status, process] = pair;
__defineGetter__ = inheritedFromObject;
