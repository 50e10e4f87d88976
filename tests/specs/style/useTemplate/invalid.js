text = "Hello, " + name + "!";
text = count + 1 + " items" + (isLast ? "." : ",");
text = `${amount}` + "$" + "{`\n";
text = "Total: " + (price + tax) /* gross */ + unit;
