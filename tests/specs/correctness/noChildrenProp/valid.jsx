// should not generate diagnostics
<Card><Summary /></Card>;
React.createElement(Card, null, summary);
React.cloneElement(card, { children: summary });
