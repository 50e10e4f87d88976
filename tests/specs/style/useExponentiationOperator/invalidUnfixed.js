oneArgument = Math.pow(side);
threeArguments = Math.pow(side, 2, modulus);
spreadBase = Math.pow(...bases, 2);
spreadExponent = Math.pow(side, ...exponents);
