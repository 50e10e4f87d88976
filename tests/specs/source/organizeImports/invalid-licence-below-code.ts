start();

// Copyright in this one is the vendor's.
import plot from "plot";
import axis from "axis";

declare module "chart" {
  // About zoom, not about the file.
  import zoom from "zoom";
  import tick from "tick";
}
