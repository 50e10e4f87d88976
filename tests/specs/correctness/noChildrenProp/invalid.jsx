<Card children={<Summary />} />;
React.createElement(Card, { children: summary });
