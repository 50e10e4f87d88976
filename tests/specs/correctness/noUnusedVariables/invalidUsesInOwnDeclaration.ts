const callsItself = () => callsItself();
run(() => { function callsItselfInCallback() { callsItselfInCallback(); } });
export function compare<BoundByItself extends Comparable<BoundByItself>>() {}
