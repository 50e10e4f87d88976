// should not generate diagnostics
type FileSystem = typeof import("fs");
