// should not generate diagnostics
for (let seat = 0; seat < guests!.length; seat++) greet(guests[seat]);
