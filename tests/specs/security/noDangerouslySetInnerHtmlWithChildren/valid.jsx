// should not generate diagnostics
<article dangerouslySetInnerHTML={markup} />;
React.createElement("article", { dangerouslySetInnerHTML: markup });
