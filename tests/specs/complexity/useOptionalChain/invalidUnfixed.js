(order || {}).customer.name = "Ada";
new (shapes || {}).round.Circle();
(tags || {}).html`<br>`;
