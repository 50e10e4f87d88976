// should not generate diagnostics
<button type="button" onClick={openMenu}>Menu</button>;
<button type={kind} />;
<button {...rest} />;
React.createElement("button", { type: "reset" });
document.createElement("button");
React.createElement("button", { type: unknownKind });
