const ideographicSpace =　width;
