// should not generate diagnostics
React.createElement("td", { "style": cell });
