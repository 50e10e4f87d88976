// should not generate diagnostics
it("rounds half up", checkRounding);
it.skip("rounds half to even", checkRounding);
query.only("id");
function resize(fit) { fit(picture, frame); }
loadSuite()("rounds half up", checkRounding);
it.each(amounts)("rounds %d", checkRounding);
