text = "Hello, " + name + "!";
text = count + 1 + " items" + (isLast ? "." : ",");
text = `${amount}` + "$" + "{`\n";
text = "Total: " + (price + tax) /* gross */ + unit;
templateAndValue = `${amount} ` + unit;
braceWithoutDollar = name + "{";
dollarWithoutBrace = "$" + "5" + cents;
inComparison = "id" + count === label;
breakInsideOperand = "Total: " + sum(
  prices
);
