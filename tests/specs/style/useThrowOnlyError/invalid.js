throw "out of stock";
throw known ? problem : { code: 4 };
throw (log(), undefined);
