// should not generate diagnostics
({ size: { width }, label: name } = { label: name, size: { width } });
({ afterSpread } = { ...defaults, afterSpread });
