// should not generate diagnostics
const top = largest(...scores);
list.push.apply(other, extra);
