// should not generate diagnostics
enum Size { Small = "S", Tiny = Small }
enum Access { None, Read = 1 << 1, Length = "abc".length }
enum Empty {}
enum UnknownType { Name = "name", Other = undeclared }
