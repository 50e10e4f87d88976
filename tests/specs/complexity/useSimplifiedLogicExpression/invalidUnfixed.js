const indirectEval = (true && eval)("this");
const anonymousClass = true && class {};
