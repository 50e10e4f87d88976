const staysText = `${name} wrote ` + "${placeholder}";
