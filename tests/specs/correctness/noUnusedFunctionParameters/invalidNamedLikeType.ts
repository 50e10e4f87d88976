/* should generate diagnostics */
export function drop<item>(item: item) {}
