// should not generate diagnostics
function describe(token, property) {
  return `${property}: ${token}`;
}

const tip = describe(current, "color");
