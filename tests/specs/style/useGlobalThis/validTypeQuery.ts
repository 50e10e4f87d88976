// should not generate diagnostics
type Host = typeof window;
type Fetch = typeof window.fetch;
