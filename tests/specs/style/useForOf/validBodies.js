// should not generate diagnostics
for (let neighbour = 0; neighbour < guests.length; neighbour++) greet(guests[neighbour + 1]);
for (let skips = 0; skips < guests.length; skips++) if (guests[skips].hasPartner) skips++;
for (let twoLists = 0; twoLists < guests.length; twoLists++) seat(guests[twoLists], chairs[twoLists]);
for (let asObject = 0; asObject < guests.length; asObject++) log(asObject.toFixed());
for (let inShorthand = 0; inShorthand < guests.length; inShorthand++) log({ inShorthand });
for (let otherOwner = 0; otherOwner < hall.seats.length; otherOwner++) clean(garden.seats[otherOwner]);
for (let counted = 0; counted < visits.length; counted++) visits[counted]++;
for (let addedTo = 0; addedTo < visits.length; addedTo++) visits[addedTo] += 2;
for (let inArrayPattern = 0; inArrayPattern < guests.length; inArrayPattern++) [guests[inArrayPattern]] = queue;
for (let inObjectPattern = 0; inObjectPattern < guests.length; inObjectPattern++) ({ next: guests[inObjectPattern] } = queue);
for (let asRest = 0; asRest < guests.length; asRest++) [...guests[asRest]] = queue;
for (let loopTarget = 0; loopTarget < guests.length; loopTarget++) for (guests[loopTarget] of queue);
