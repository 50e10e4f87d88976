const templates = join(__dirname, "templates");

use({ __filename });
