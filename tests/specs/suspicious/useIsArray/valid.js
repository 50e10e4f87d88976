// should not generate diagnostics
if (Array.isArray(tags)) join(tags);
const check = (Array) => tags instanceof Array;
const otherOperator = tags.constructor === Array;
