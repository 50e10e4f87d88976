// should not generate diagnostics
const path = `/orders/${id}`;
use("costs $5 {net}", "${ unclosed", { "${key}": 1 }, <a title="${id}" />);
