// should not generate diagnostics
for (let start = (0); start < guests.length; start++) greet(guests[start]);
for (let test = 0; (test < guests.length); test++) greet(guests[test]);
for (let counter = 0; (counter) < guests.length; counter++) greet(guests[counter]);
for (let bound = 0; bound < (guests.length); bound++) greet(guests[bound]);
for (let update = 0; update < guests.length; (update++)) greet(guests[update]);
for (let step = 0; step < guests.length; step += (1)) greet(guests[step]);
for (let index = 0; index < guests.length; index++) greet(guests[(index)]);
for (let list = 0; list < guests.length; list++) greet((guests)[list]);
for (let owner = 0; owner < (guests).length; owner++) greet(guests[owner]);
