<button onClick={openMenu}>Menu</button>;
<button type="link">Menu</button>;
<button type {...rest} />;
React.createElement("button");
React.createElement("button", { onClick: openMenu });
React.createElement("button", { type: "menu" });
