// should not generate diagnostics
{ blockWithCode(); }
