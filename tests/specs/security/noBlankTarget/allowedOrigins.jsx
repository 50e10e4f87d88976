<a href="https://admin.example:8443/users" target="_blank">Allowed</a>;
<a href="https://any-port.example:8080" target="_blank">Allowed</a>;
<a href="https://admin.example:9000/users" target="_blank">Another port</a>;
<a href="http://docs.example" target="_blank">Another scheme</a>;
<a href="docs.example" target="_blank">No scheme</a>;
<a href="https://eu.docs.example" target="_blank">A subdomain, where the origin is exact</a>;
<a href="not a URL" target="_blank">Cannot be parsed</a>;
<a href={url} target="_blank">Unknown</a>;
