method.toLowerCase() === "POST";
`Line\n` == text?.toUpperCase();
switch (method.toUpperCase()) { case "GET": case "put": }
letterAfterEscape.toLowerCase() === "\tX";
