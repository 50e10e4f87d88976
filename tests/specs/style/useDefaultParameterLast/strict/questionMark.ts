// should generate diagnostics
function withType(note?: string, name: string) {}
function withoutType(note?, name) {}
