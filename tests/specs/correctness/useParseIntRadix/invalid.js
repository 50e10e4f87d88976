Number.parseInt(input);
parseInt();
parseInt(input, 40);
parseInt(input, "10");
parseInt(input, undefined);
