const title = `Orders`;
const tick = `a\`b\n`;
`couldBecomeADirective`;
