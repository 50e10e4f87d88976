for (let at = 0; at < guests.length; at++) greet(guests[at]);
for (var n = 0; n < hall.seats.length; n += 1) hall.seats[n].taken = false;
for (let spelledOut = 0; spelledOut < guests.length; spelledOut = spelledOut + 1) greet(guests[spelledOut]);
for (let negated = 0; negated < debts.length; negated++) add(-debts[negated]);
