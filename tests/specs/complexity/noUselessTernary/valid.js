// should not generate diagnostics
result = isOpen ? true : undefined;
