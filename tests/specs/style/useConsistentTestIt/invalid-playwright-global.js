test.describe("is not renamed", declareTests);
