typeof value === "array";
"Function" != typeof value;
typeof value !== undefined;
typeof value === null;
typeof value === void otherOperator;
