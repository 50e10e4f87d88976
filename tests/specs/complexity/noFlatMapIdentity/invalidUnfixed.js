const nested = new Option(inner);
nested.flatMap((each) => each);
rows["flatMap"]((computedName) => computedName);
