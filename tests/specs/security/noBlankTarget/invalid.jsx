<a href="https://status.example" target="_blank">Status</a>;
<area href={url} target="_blank" rel="external" />;
<form action="/export" target="_blank" rel="" method="post" />;
<a href={url} target="_blank" rel={"help"}>Help</a>;
<a href={url} target="_blank" rel>Help</a>;
