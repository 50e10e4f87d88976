Number.parseInt(input);
parseInt();
parseInt(input, 40);
parseInt(input, "10");
parseInt(input, undefined);
parseInt(fractionalRadix, 2.5);
parseInt(radixTooSmall, 1);
parseInt(+unaryPlus);
parseInt("0x10" * notJoined);
