// should not generate diagnostics
new RegExp(source);
new RegExp("fixed", flags);
new RegExp(/copied/);
new RegExp("fixed", "i", extraArgument);
const meantToThrow = [() => new RegExp("*"), () => new RegExp("fixed", "uv")];
