// should not generate diagnostics
type Cleanup = () => void | void;
