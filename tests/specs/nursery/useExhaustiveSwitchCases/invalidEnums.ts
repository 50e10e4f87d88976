enum Method { Get = "GET", Post = "POST" }
enum Single { Only }
export function namedByItsMember(method: Method) {
  switch (method) {
    case Method.Get:
  }
}
export function onlyMemberIsUnfixed(single: Single) {
  switch (single) {}
}
