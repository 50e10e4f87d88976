// should not generate diagnostics
<iframe src="/map" title="Route to the shop" />;
<iframe src="/map" title={caption} />;
<iframe title="" {...frame} />;
