declare const enum OnlyDeclared { First }
declare namespace Host { const enum InsideDeclared { First } }

const early = UsedEarly.First;
const enum UsedEarly { First }
