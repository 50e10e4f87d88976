// should not generate diagnostics
enum Size { Small = "S", Tiny = Small }
enum Access { None, Read = 1 << 1, Length = "abc".length }
