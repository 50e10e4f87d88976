// should not generate diagnostics
<head><meta name="robots" content="noindex" /></head>;
