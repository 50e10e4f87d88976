// should not generate diagnostics
interface Seat { row: number }
type Empty = {};
type Slot = { row: number } | null;
type HiddenByParentheses = ({ row: number });
