// should not generate diagnostics
<Head><meta name="robots" content="noindex" /></Head>;
const selfClosing = <head />;
