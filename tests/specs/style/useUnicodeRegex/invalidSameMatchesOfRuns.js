const setInClass = /^[\S ]+$/.test(text);
const inLookahead = /#(?=.*!)/.test(text);
const endsLookahead = /#(?=.+)\S+/.exec(text);
const beforeOptionalRun = /#.+\S*/.exec(text);
const inOptionalGroup = /^id(?:#.+)?$/.test(text);
const opensCapture = /(\S+)@/.exec(text);
const opensGroup = /(?:\S+)@/.exec(text);
const opensGreedily = /.*,/.exec(text);
const opensLazilyWithOne = /.+?,/.exec(text);
