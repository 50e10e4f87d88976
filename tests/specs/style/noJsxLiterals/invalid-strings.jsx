const outside = "fine";
<img alt="Logo" title={`Home`} src={`/img/${name}`} />;
<p>{busy ? "Saving" : " — "}{" "}</p>;
