// should not generate diagnostics
const inParentheses = <Row {...drag} {...(drag)} />;
