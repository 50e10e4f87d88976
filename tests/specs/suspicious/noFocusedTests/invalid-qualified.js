QUnit.test.only("rounds half up", checkRounding);
