const digit = /\d/;
