// should not generate diagnostics
enum Zone { Zone9 = "near", Zone10 = "far" }
enum Size { Small, Large }
enum Alias { Short = "s", Brief = Short }
