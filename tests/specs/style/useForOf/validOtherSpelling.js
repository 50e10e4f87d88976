// should not generate diagnostics
for (let hexadecimal = 0x0; hexadecimal < guests.length; hexadecimal++) greet(guests[hexadecimal]);
for (let fraction = 0; fraction < guests.length; fraction += 1.0) greet(guests[fraction]);
for (let quoted = 0; quoted < guests["length"]; quoted++) greet(guests[quoted]);
for (let oneFirst = 0; oneFirst < guests.length; oneFirst = 1 + oneFirst) greet(guests[oneFirst]);
