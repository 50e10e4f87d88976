// should not generate diagnostics
<li className="row Row" title="row row" />;
<li className={`row row${size} ${tone}row row`} />;
<li className={label === "no no" ? tones["no no"] : "row row" + size} />;
cx("row row");
<li className={pick(() => { switch (kind) { case "no no": } }, /a regex regex here/)} />;
<li className={prefix + "row row"} />;
<li className={"escaped\tword escaped\tword"} />;
