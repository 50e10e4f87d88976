// should not generate diagnostics
function address({ name, street, city, region, postcode }) {}

interface Box { move: (left, top, width, height, depth) => void }
