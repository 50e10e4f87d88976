names.findIndex((name) => name === wanted);
names.findLastIndex(function (name) { return "root" === name; });
names.findIndex((name) => name === next());
names.findIndex((arrowSharesThis) => arrowSharesThis === this.wanted);
