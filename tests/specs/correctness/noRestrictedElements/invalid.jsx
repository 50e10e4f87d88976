<marquee>Sale</marquee>;
<Legacy.Grid />;
