declare const stops: string[], maybe: [1, 2] | undefined, word: string, bytes: Uint8Array;
for (const key in stops) {
  console.log(key);
}
for (const key in maybe);
for (const key in word);
for (const key in bytes);
function variadic<List extends ArrayLike<string>>(list: List) {
  for (const key in arguments);
  for (const key in list);
}
export {};
