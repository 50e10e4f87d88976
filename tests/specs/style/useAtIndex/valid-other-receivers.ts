// should not generate diagnostics
const lastStop = route?.stops[route?.stops.length - 1];
const lastLeg = route?.load().legs.slice(-1)[0];
const lastCell = grid[row][grid[row].length - 1];
const lastSeat = plan.seats![plan.seats!.length - 1];
const lastName = (names as string[])[(names as string[]).length - 1];
const lastGate = gates["slice"](-1)[0];
const otherKey = plan.seats[plan.rows.length - 1];
const otherForm = plan["seats"][plan.seats.length - 1];
