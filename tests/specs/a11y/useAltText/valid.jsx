// should not generate diagnostics
<img src="/team.jpg" alt="The team on the roof terrace" />;
<img src="/divider.png" alt="" />;
<img src="/divider.png" aria-hidden />;
<area href="/north" aria-labelledby={captionId} />;
<input type="file" />;
<object data="/plan.pdf" title="Floor plan" />;
<object data="/plan.pdf">Floor plan</object>;
