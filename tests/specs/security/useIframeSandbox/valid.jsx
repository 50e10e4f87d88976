/* should not generate diagnostics */
<iframe src={advert} sandbox="" />;
<iframe src={advert} sandbox={grants.join(" ")} />;
<iframe {...embed} />;
