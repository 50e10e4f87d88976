import { expect, test } from "vitest";
import { originOfSymbol } from "../../languages/js/types/origin.js";

const originIn = (names, key) =>
  originOfSymbol({ name: "Cents", declarations: [{ path: key }] }, { getSourceFileNames: () => names });

test("a path that the compiler keeps in lower case comes back as it is spelled", () => {
  const path = "C:/Shop/node_modules/Ledger/Money.d.ts";
  expect(originIn([path], path.toLowerCase())).toEqual({ name: "Cents", path, packageName: "Ledger" });
});

test("paths that differ only in case stay apart where the disk tells them apart", () => {
  const names = ["/shop/money.ts", "/shop/Money.ts"];
  expect(names.map((name) => originIn(names, name).path)).toEqual(names);
});
