/* should not generate diagnostics */
move(-items.length);
