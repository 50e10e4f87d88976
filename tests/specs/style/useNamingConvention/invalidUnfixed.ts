const row_id = 1;
export type Echo = { [row_id: string]: typeof row_id };
interface Twice<item_type> { first: item_type }
interface Twice<item_type> { second: item_type }
const \u0065scaped_name = 1;

export type StillFixed = { [column_id: string]: number };
const columnName = "id";
export type WouldCapture = { [column_name: string]: typeof columnName };
const a_b_c = "would have two capitals in a row";
