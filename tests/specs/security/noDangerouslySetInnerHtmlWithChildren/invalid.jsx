<article dangerouslySetInnerHTML={markup}>Loading…</article>;
<Article dangerouslySetInnerHTML={markup} children={fallback} />;
React.createElement("article", { dangerouslySetInnerHTML: markup }, fallback);
React.createElement("article", { dangerouslySetInnerHTML: markup, children: rows });
