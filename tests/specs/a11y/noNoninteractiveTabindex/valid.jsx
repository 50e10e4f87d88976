// should not generate diagnostics
<p tabIndex={-1}>Delivery takes two days.</p>;
<div role="slider" tabIndex={0} />;
<div role={kind} tabIndex={0} />;
<div tabIndex={order} />;
<select tabIndex={0} />;
