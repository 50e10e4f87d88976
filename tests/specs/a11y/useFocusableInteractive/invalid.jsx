<span role="link" onClick={openTerms}>Terms</span>;
<li role="option" />;
