Math.pow(side // in metres
, 2);
Math.pow(side /* in
metres */, 2);
