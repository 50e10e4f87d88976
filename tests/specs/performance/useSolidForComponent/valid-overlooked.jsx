// should not generate diagnostics
<ul>{(inParentheses.map(toItem))}</ul>;
