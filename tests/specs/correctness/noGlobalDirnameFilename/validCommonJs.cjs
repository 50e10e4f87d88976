/* should not generate diagnostics */
const templates = join(__dirname, "templates");
