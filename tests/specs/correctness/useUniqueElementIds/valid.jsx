/* should not generate diagnostics */
<input id={`${prefix}-name`} />;
<svg id="logo"><mask id="hole" /><foreignObject id="note" /></svg>;
<I18n.Trans id="greeting" />;
React.createElement(Trans, { id: "greeting" });
<svg><g><path id="deepInSvg" /></g></svg>;
React.createElement("label", { id: generatedId });
