React.createElement("td", { "style": cell });
