// should not generate diagnostics
const area = phone.slice(0, 3);
const computedKey = phone[substr];
const longerName = phone.substrings;
const asObject = substr.length;
