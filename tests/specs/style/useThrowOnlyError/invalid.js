throw "out of stock";
throw known ? problem : { code: 4 };
throw (log(), undefined);
throw problem ?? "text on the right";
throw `${textOnTheLeft}` || problem;
throw known ? "text in the first branch" : problem;
