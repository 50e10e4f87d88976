<abbr onMouseOver={showHint}>VAT</abbr>;
<abbr onMouseOut={hideHint} onBlur={null}>VAT</abbr>;
<abbr onMouseOver={showHint} onMouseOut={hideHint}>VAT</abbr>;
