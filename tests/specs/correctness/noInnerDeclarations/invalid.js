if (isCached) { var page = cache.get(url); }
for (var index = 0; index < 3; index++) {}
for (const key in cache) var bodyOfLoop = key;
