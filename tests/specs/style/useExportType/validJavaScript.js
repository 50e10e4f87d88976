// should not generate diagnostics
export { undeclared };
