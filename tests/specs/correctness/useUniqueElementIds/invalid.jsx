<Dialog id="confirm" />;
<svg><foreignObject><p id="legend" /></foreignObject></svg>;
React.createElement("label", { id: "hint" });
React.createElement("label", { id: 1 });
