// should not generate diagnostics
stamp = new Date(deadline).getTime();
label = new Date() + "";
year = new Date().getFullYear();
otherClass = new Money().valueOf();
withoutParentheses = +new Date;
computedName = new Date()["getTime"]();
withAnArgument = new Date().getTime(zone);
secondArgument = Number(fallback, new Date());
