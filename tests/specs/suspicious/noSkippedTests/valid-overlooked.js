// should not generate diagnostics
it.concurrent.skip("rounds half up", checkRounding);
it.skip(`rounds ${amount}`, checkRounding);
