// should not generate diagnostics
if (Array.isArray(tags)) join(tags);
const check = (Array) => tags instanceof Array;
