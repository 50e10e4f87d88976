// should not generate diagnostics
const double = (n) => n * 2;
const half = (n) => { /* rounds down */ return n >> 1; };
const twoStatements = () => { return hoisted(); function hoisted() {} };
const returnsNothing = () => { return; };
const onlyCalls = () => { log(); };
