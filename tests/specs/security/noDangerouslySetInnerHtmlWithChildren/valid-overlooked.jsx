// should not generate diagnostics
React.createElement("article", { dangerouslySetInnerHTML: markup, children });
