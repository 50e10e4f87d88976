// should not generate diagnostics
const isFree = !(seats.length && seats.find(isTaken));
const hasGuests = (seats.filter(isTaken)).length > 0;
const hasCrew = seats.filter(isStaff)["length"] > 0;
