<td style={cell} colSpan={2} />;
React.createElement("td", { colSpan: 2, style: cell });
