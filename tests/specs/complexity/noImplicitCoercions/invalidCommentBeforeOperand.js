text = "" /* as text */ + count;
amount = 1 * /* as a number */ input;
