// should not generate diagnostics
const { city } = address;
const town = address.city, zip = address?.zip, street: string = address.street;
const hiddenByParentheses = (address.hiddenByParentheses);
const byVariable = list[index];
const [alreadyPattern] = grid[0];
state.first = list[0];
using resource = pool.resource;
total += order.total;
log(winner = ranking[0]);
class Branch extends Office { locate() { const city = super.city; } }
