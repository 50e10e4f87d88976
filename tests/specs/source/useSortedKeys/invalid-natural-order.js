const byNumber = { item10: 1, item9: 1, item8: 1 };
const afterEqualNumbers = { row12b: 1, row12a: 1 };
const digitsBeforeLetters = { ab: 1, a1: 1, ac: 1, a2: 1 };
const punctuationBeforeDigits = { a1: 1, a_: 1, a2: 1, a$: 1 };
const asciiFirst = { é: 1, z: 1, B: 1, a: 1 };
