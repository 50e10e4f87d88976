// should not generate diagnostics
<abbr onMouseOver={showHint} onFocus={showHint}>VAT</abbr>;
<abbr onMouseOut={hideHint} {...hint}>VAT</abbr>;
<Hint onMouseOver={showHint} />;
