#!/usr/bin/env node
// About the module.
declare module "tool" {
  import b from "b";
  import a from "a";
}
