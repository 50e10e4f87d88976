// should not generate diagnostics
result = isOpen ? true : undefined;
result = isOpen ? undefined : false;
