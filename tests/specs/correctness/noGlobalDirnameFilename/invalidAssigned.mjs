__dirname ??= ".";
use(__filename);
