// should not generate diagnostics
const last = stops.at(-1);
stops[stops.length - 1] = depot;
const others = [stops[route.length - 1], stops.slice(1).pop(), stops.slice(0, -1)[0]];
