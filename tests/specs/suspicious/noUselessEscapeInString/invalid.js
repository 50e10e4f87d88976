const version = "v\d\.\d";
use({ 'say \"hi\"': `\$5 or ${other}\!` });
const notATemplate = "\${price}";
const braceWithoutDollar = `\{price}`;
const dollarWithoutBrace = `$\#`;
