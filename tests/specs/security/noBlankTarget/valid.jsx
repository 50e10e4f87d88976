// should not generate diagnostics
<a href="https://status.example" target="_blank" rel="noopener">Status</a>;
<a href={url} target="_blank" rel="external noreferrer">Status</a>;
<a href={url} target="_blank" rel={relation}>Status</a>;
<a href={url} target="_blank" {...link}>Status</a>;
<a href={url} target="_self">Status</a>;
