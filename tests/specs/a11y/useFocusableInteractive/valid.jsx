// should not generate diagnostics
<span role="link" tabIndex={0} onClick={openTerms}>Terms</span>;
<button type="button" role="tab" />;
<ul role="listbox" />;
<li role="separator" />;
<div role="note">Not a control</div>;
