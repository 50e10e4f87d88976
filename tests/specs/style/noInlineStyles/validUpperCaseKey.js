// should not generate diagnostics
React.createElement("td", { STYLE: cell });
