/* should not generate diagnostics */
<Price style="currency" />;
<motion.li style={spring} />;
React.createElement(Price, { style: "currency" });
