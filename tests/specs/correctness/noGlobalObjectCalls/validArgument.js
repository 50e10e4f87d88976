/* should not generate diagnostics */
inspect(Math);
