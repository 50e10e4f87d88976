parseInt("0xff");
parseInt("0x" + digits);
parseInt(`0x${digits}`);
