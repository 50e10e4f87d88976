// should not generate diagnostics
<button type="button" aria-expanded="true" />;
<h2 aria-level={2} aria-hidden />;
<div aria-valuenow="-0.5" aria-controls="list details" aria-pressed="mixed" />;
<div aria-relevant="text removals" aria-live={urgency} />;
<h2 aria-level>Without a value</h2>;
