// should not generate diagnostics
mock("./Editor", async () => {
  const React = await import("react");
  return { Editor: React.forwardRef((props, ref) => <div ref={ref} />) };
});
