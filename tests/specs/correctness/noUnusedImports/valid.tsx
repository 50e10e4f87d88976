// should not generate diagnostics
/** @jsx h */
import "./polyfills.js";
import type {} from "./augmentations.js";
import { h } from "./view.js";
import { Row, Table, type Cell, Sheet } from "./table.js";
/** See {@link Sheet.rows}. @param {Row[]} rows */
export const draw = (rows, cell: Cell) => <Table />;
