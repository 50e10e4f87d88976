// should not generate diagnostics
const search = (
  // biome-ignore lint/a11y/noPositiveTabindex: the kiosk has a fixed order
  <input
    name="search"
    tabIndex={3}
  />
);

// biome-ignore lint/a11y/noPositiveTabindex: the kiosk has a fixed order
const submit = React.createElement("button", {
  tabIndex: 4,
});
