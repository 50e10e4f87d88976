const last = stops[stops.length - 1];
const mark = code.charAt(code.length - skip - 2);
const ends = [stops.slice(-3).pop(), stops.slice(from)[0], stops.slice(1, 4).pop(), stops.slice(-2).shift()];
