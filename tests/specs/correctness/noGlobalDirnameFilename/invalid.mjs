const templates = join(__dirname, "templates");

use({ __filename });
const negatedButNotTypeof = !__dirname;
const nameOpensItsLine =
  __filename;
