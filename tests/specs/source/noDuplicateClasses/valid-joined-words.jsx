// should not generate diagnostics
<li className={prefix + "row row "} />;
<li className={" row row" + suffix} />;
