const net_price = 1;
const netPrice = 2;
const Class_ = 3;
function New_Thing() {}
function NewThing() {}
try {} catch (Delete) { log(Delete); }
function pair(first_item: number, first__item: number) { return first_item + first__item; }
declare const build_id: string;
