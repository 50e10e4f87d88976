// should not generate diagnostics
text = "one " + `piece`;
total = price + tax;
text = "Hello, " +
  name;
compared = "a" < name;
