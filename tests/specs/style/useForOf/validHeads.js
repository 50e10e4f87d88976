// should not generate diagnostics
for (let noStart; noStart < guests.length; noStart++) greet(guests[noStart]);
for (let fromText = "0"; fromText < guests.length; fromText++) greet(guests[fromText]);
for (let fromVariable = start; fromVariable < guests.length; fromVariable++) greet(guests[fromVariable]);
for (let [destructured] = 0; destructured < guests.length; destructured++) greet(guests[destructured]);
for (let mirrored = 0; guests.length > mirrored; mirrored++) greet(guests[mirrored]);
for (let unequal = 0; unequal !== guests.length; unequal++) greet(guests[unequal]);
for (let allButLast = 0; allButLast < guests.length - 1; allButLast++) greet(guests[allButLast]);
for (let lengthCalled = 0; lengthCalled < guests.length(); lengthCalled++) greet(guests[lengthCalled]);
for (let byVariable = 0; byVariable < guests[length]; byVariable++) greet(guests[byVariable]);
for (let twoTests = 0; twoTests < guests.length && isOpen; twoTests++) greet(guests[twoTests]);
for (let twoUpdates = 0; twoUpdates < guests.length; twoUpdates++, seats--) greet(guests[twoUpdates]);
