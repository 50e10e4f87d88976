test("adds", checkSum);
