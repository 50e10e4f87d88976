declare module "tool" {
  // About all of them.

  import b from "b";
  import a from "a";
}
