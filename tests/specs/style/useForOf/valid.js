// should not generate diagnostics
for (const guest of guests) greet(guest);
for (let at = 0; at < guests.length; at++) seat(guests[at], at);
for (let at = 0; at < guests.length; at++) guests[at] = null;
