// should not generate diagnostics
<li className="row Row" title="row row" />;
<li className={`row row${size} ${tone}row row`} />;
<li className={label === "no no" ? tones["no no"] : "row row" + size} />;
cx("row row");
