<a href="https://eu.shop.example/cart" target="_blank">Allowed</a>;
<a href="https://docs.example/v2/start" target="_blank">Allowed</a>;
<a href="https://store.example" target="_blank">Another site</a>;
<a href="https://docs.example/v1" target="_blank" rel="noreferrer">Another path</a>;
<a href="https://shop.example.test" target="_blank">Allowed, as the site is part of it</a>;
