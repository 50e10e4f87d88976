<Dialog id="confirm" />;
<svg><foreignObject><p id="legend" /></foreignObject></svg>;
React.createElement("label", { id: "hint" });
