for (let at = 0; at < guests.length; at++) greet(guests[at]);
for (var n = 0; n < hall.seats.length; n += 1) hall.seats[n].taken = false;
