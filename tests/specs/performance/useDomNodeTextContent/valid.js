// should not generate diagnostics
const fields = { innerText: heading[innerText] };
const inTemplate = heading[`innerText`];
const { [innerText]: computedKey, otherKey: innerText } = heading;
({ innerText: onlyAssigned } = heading);
