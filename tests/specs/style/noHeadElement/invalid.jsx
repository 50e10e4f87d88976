<head><meta name="robots" content="noindex" /></head>;
