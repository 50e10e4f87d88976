<button type="button" aria-expanded="yes" />;
<h2 aria-level="2.5" />;
<div aria-valuenow="half" aria-controls="" aria-activedescendant="a b" />;
<div aria-relevant="text removed" />;
<div aria-relevant="">No tokens</div>;
<div aria-valuenow="">No number</div>;
