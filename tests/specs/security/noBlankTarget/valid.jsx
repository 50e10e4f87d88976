// should not generate diagnostics
<a href="https://status.example" target="_blank" rel="noopener">Status</a>;
<a href={url} target="_blank" rel="external noreferrer">Status</a>;
<a href={url} target="_blank" rel={relation}>Status</a>;
<a href={url} target="_blank" {...link}>Status</a>;
<a href={url} target="_self">Status</a>;
<Link href={url} target="_blank">Not an element of HTML</Link>;
<a target="_blank">No address</a>;
<a href={url} rel="help" {...link} target="_blank">A spread may replace rel</a>;
