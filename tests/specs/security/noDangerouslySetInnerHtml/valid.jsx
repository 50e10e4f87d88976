// should not generate diagnostics
<article>{review.text}</article>;
const unrelated = { dangerouslySetInnerHTML: markup };
