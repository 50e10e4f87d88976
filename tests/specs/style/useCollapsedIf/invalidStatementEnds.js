function last() { if (ready) { if (open) beforeBrace() } }
if (ready) { if (open) onSameLine() } next()
if (ready) { if (open) beforeBracket() }
[first] = items
if (ready) { if (open) atEndOfFile() }
