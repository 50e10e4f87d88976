enum Timeout { Short = base * 2, Medium = Long, Long = "long".length, Never = `${base}` }
enum Computed {
  First = 1,
  Negation = !1,
  NegativeVariable = -base,
  Comparison = 1 < 2,
  Membership = "a" in First,
  VariableOnRight = 2 * base,
  OfOtherEnum = Other.First,
  OfLaterMember = Computed.Last,
  Last = 2,
}
