// should not generate diagnostics
if (Object.is(speed, -0)) reverse();
check(speed < -1, speed * -0);
check(speed === +0, speed === -limit);
const hiddenByParentheses = speed === (-0);
