/\#\d+\:/;
/[\-+][0-9\-]/;
/[x\^]/;
/[\+]/v;
/x{1\,2}/;
const insideAClass = /[a\#b]/;
const caretAfterNegation = /[^\^]/v;
