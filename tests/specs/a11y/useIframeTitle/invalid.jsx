<iframe src="/map" />;
<iframe src="/map" title={7} />;
