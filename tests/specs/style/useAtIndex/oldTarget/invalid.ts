const last = stops[stops.length - 1];
