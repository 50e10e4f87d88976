(order || {}).customer.name = "Ada";
new (shapes || {}).round.Circle();
(tags || {}).html`<br>`;
user && // may be a guest
  user.name;
user && /* may be
  a guest */ user.name;
