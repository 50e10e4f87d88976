// should not generate diagnostics
function checked(value: unknown, signatureOnly: (depth: number) => typeof depth) { return signatureOnly(value); }
