<p tabIndex={0}>Delivery takes two days.</p>;
<section role="note" tabIndex="2" />;
