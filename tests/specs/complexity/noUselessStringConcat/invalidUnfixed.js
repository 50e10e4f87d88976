const computedNumber = 60 * 60 + "s";
const addedInGroup = "page " + (1 + 2 + "a");
const groupNotAtTheStart = count + (60 * 60 + "s") + "!";
const literalInParentheses = (page + ("/")) + "edit";
const wouldSubstitute = "$" + "{" + `${name}`;
function wouldBeADirective() { "no " + "inline"; }
