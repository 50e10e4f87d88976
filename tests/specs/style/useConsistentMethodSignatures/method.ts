interface Store { save?: <T>(order: T) => void; readonly load: () => void; size: number }
interface Job { hiddenByParentheses: (() => void) }
