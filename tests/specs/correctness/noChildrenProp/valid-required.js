// should not generate diagnostics
const React = require("react");
React.createElement(Card, { children: summary });
