declare module "table" {
  import { Cell } from "cell";
  const rows: number;
}
