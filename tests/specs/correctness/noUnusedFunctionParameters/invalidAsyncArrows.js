run(async (parenthesized) => {});
run(async bare => {});
