const ring = new Ring();
ring.findIndex((each) => each === wanted);
list.findIndex(function (each) { return each === arguments[1]; });
list.findIndex((each) => each === wanted, thisArgument);
list.findIndex(function (each) { return each === this.wanted; });
