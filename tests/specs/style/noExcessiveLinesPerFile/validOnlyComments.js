// should not generate diagnostics
// There is no statement
// to measure up to.
