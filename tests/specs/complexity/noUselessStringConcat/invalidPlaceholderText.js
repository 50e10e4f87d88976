const staysText = `${name} wrote ` + "${placeholder}";
const staysUnescaped = 'write ' + "${placeholder}";
