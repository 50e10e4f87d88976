import plot from "plot";
import axis from "axis";

// biome-ignore-start assist/source/organizeImports: the theme has to load first
import theme from "./theme";
import chart from "./chart";
// biome-ignore-end assist/source/organizeImports: the theme has to load first
