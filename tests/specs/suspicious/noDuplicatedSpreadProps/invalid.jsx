<Row {...drag} {...focus} tabIndex={0} {...drag} />;
const inParentheses = <Row {...drag} {...(drag)} />;
