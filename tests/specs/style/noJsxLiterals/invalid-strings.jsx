const outside = "fine";
<img alt="Logo" title={`Home`} src={`/img/${name}`} />;
<p>{busy ? "Saving" : " — "}{" "}</p>;
<p>{`template as a child`}{404}</p>;
<Chart labels={{ "quoted key": label }} />;
