for (let annotated: number = 0; annotated < guests.length; annotated++) greet(guests[annotated]);
for (let asserted = 0; asserted < guests.length; asserted++) greet(guests[asserted]!);
for (let cast = 0; cast < guests.length; cast++) greet(guests[cast] as Guest);
