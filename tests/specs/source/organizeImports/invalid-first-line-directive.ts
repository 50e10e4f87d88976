// biome-ignore lint/style/noRestrictedImports: until the rewrite
import plot from "plot";
import axis from "axis";
