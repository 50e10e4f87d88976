<a {...link} href={url} target="_blank" />;
<a href={url} target="_blank" rel="opener" />;
