// should not generate diagnostics
const templates = join(import.meta.dirname, "templates");

function wrapped(__filename) { return __filename; }
__dirname = "only assigned";
