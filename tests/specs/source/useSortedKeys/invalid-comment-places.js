const beforeOnSameLine = { b: 1, /* about a */ a: 2 };
const closingTheList = { b: 1, a: 2 /* about a */ };
const setApartFromItsKey = {
  b: 1,
  // About a.

  a: 2,
};
const indentedWithTabs = {
	b: 1,
	// About a.
	a: 2,
};
const endingInSpaces = {
  b: 1,
  // About a.  
  a: 2,
};
const readsLikeAnImport = {
  b: 1,
  // import a from "elsewhere"
  a: 2,
};
