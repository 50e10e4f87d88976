const order = load();
const ids = orders.map((order) => order.id);

type Item = string;
function first<Item>(items: Item[]) { var items; }
{ let later; }
function later() {}
const likeItsParameter = (likeItsParameter) => 0;
const outerName = 0;
const assignedFunction = function outerName() {};
function outerFunction() { return function outerFunction() {}; }
const ownName = function recurse() { return function recurse() {}; };
{ function beforeLaterVariable() {} }
let beforeLaterVariable;
let declaredEarlier;
{ let declaredEarlier; }
function declaredLikeItsParameter(declaredLikeItsParameter) {}
