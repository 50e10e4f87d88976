const staysUnescaped = `write ${"${placeholder}"}`;
