/* should not generate diagnostics */
Number.parseFloat(text);
