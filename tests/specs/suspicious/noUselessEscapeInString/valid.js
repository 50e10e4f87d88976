// should not generate diagnostics
const version = "v\\d\\.\\d";
use('it\'s\n', `\` \${a} $\{b}`, String.raw`\d`, <a title="\d" />);
