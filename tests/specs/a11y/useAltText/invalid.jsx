<img src="/team.jpg" />;
<img src="/team.jpg" alt={null} aria-label="" />;
<area href="/north" {...shape} />;
<input type="image" src="/go.png" />;
<object data="/plan.pdf"> </object>;
<img src="/alt-without-value.jpg" alt />;
<img src="/not-hidden.jpg" aria-hidden={false} />;
