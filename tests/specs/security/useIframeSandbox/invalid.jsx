<iframe src={advert}></iframe>;
<iframe src={advert} sandbox />;
<iframe src={advert} sandbox={null} />;
