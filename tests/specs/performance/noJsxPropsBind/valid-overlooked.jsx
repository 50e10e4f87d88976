// should not generate diagnostics
const inParentheses = <Controls onSeek={((at) => seek(at))} />;
