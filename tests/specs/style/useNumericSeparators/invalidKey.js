const limits = { 100000: 200000 };
