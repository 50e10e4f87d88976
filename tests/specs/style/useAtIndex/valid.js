// should not generate diagnostics
const last = stops.at(-1);
stops[stops.length - 1] = depot;
const others = [stops[route.length - 1], stops.slice(1).pop(), stops.slice(0, -1)[0]];
optionalAccess?.[optionalAccess.length - 1];
delete stops[stops.length - 1];
code.charAt?.(code.length - 1);
code.charAt(code.length - 1, secondArgument);
const notFromTheEnd = [stops[stops.length], stops[stops.length + 1], stops[stops.length - 0]];
const notTheLength = [stops[count - 1], stops[stops.size - 1], stops[stops["length"] - 1]];
hasSideEffects()[hasSideEffects().length - 1];
const notASlice = [stops[0], stops.pop(), stops.concat(1)[0]];
const optionalSlice = [stops.slice?.(1)[0], stops?.slice(1)[0]];
const oddArguments = [stops.slice()[0], stops.slice(1, 2, 3)[0], stops.slice(...range)[0]];
const unknownBounds = [stops.slice(from).pop(), stops.slice(from, 3)[0], stops.slice(1, to)[0]];
const fractionalBounds = [stops.slice(0.5, 3)[0], stops.slice(1, 2.5)[0]];
const mixedSigns = stops.slice(-3, 2)[0];
