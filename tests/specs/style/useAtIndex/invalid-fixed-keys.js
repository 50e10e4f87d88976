const lastCell = grid[0][grid[0].length - 1];
const lastSeat = plan["seats"][plan["seats"].length - 1];
const lastStop = route.stops[route?.stops.length - 1];
