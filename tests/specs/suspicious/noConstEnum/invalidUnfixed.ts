declare const enum OnlyDeclared { First }
declare namespace Host { const enum InsideDeclared { First } }

const early = UsedEarly.First;
const enum UsedEarly { First }
enum Derived { First = UsedByEarlierEnum.First }
const enum UsedByEarlierEnum { First }
switch (step) {
  case 1: use(UsedInOtherCase.First);
  case 2: const enum UsedInOtherCase { First }
}
const enum PartlyDeclared { First }
declare const enum PartlyDeclared { Second = 1 }
