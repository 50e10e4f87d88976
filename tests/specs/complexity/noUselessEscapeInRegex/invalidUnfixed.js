const wouldBeHex = /\x4\a/;
