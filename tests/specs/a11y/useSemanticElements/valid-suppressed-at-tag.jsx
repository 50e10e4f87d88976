// should not generate diagnostics
const toolbar = (
  // biome-ignore lint/a11y/useSemanticElements: the theme styles only divs
  <div
    className="tools"
    role="group"
  />
);
