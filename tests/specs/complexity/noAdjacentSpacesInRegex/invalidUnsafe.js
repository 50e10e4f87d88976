const indent = /   /.source;
const shown = `expected ${/a  b/}`;
const stillSafe = line.split(/  /);
