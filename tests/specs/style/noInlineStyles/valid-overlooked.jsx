// should not generate diagnostics
React.createElement("td", { colSpan: 2, style });
