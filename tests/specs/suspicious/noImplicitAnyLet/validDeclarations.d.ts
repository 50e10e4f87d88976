// should not generate diagnostics
declare let inDeclarationFile;
