fetch("/orders");
toString();
