// should not generate diagnostics
if ((code.match(/^\d+$/))) accept();
