const notADoublePunctuator = /[\__]/v;
