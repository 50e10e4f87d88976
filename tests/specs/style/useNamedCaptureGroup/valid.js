// should not generate diagnostics
const year = /(?<year>\d{4})-(?:\d\d)/;
const bracket = /[(]\(/;
