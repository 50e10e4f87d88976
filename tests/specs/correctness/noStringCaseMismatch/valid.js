// should not generate diagnostics
method.toLowerCase() === "post\u00E9";
method.toUpperCase() === expected;
notTheBuiltIn.toLowerCase(locale) === "POST";
switch (method.toUpperCase()) { case "GET": case notALiteral: default: }
