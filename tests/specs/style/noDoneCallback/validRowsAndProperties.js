// should not generate diagnostics
test.for(sizes)("fits", (size) => {});
test.prop([integer()])("fits", (size) => {});
