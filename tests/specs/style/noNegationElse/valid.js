// should not generate diagnostics
const label = paid ? "settled" : "due";
if (!paid) remind(); else if (late) charge();
const count = !!list ? 1 : 0;
const hiddenByParentheses = (!paid) ? "due" : "settled";
