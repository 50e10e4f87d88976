<Caption>Postcode</Caption>;
<Caption caption="Postcode"><Field /></Caption>;
