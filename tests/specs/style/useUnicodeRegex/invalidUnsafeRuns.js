const countsToTwo = /^.{2,}$/.test(text);
const countsToOne = /^.?$/.test(text);
const inLookbehind = /(?<=#.*)!/.test(text);
const inLoop = /^(?:#.+)+$/.test(text);
const stopsEarly = /#.+?/.exec(text);
const givesWay = /#(.+)(\S+)/.exec(text);
const handsOver = /#(.+?)(\S*)!/.exec(text);
const opensLazilyWithNone = /.*?,/.exec(text);
