// should not generate diagnostics
const indexes = items.map((_item, index) => index);
const withoutId = ({ id, ...fields }) => fields;
class Point { constructor(readonly x: number) {} }
function draw(this: Canvas, color: string): void;
type Listener = (event: Event) => void;
function onlyTypesThis(this: Canvas) {}
const leftToNoUnusedVariables = bare => true;
function repeatedByVar(count) { var count; return count; }
