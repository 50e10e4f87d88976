// should not generate diagnostics
throw new Error("out of stock");
throw problem ?? makeError();
