for (let unused = 0; unused < guests.length; unused++) ring();
for (let emptyBody = 0; emptyBody < guests.length; emptyBody++) {}
for (let twice = 0; twice < guests.length; twice++) seat(guests[twice], guests[twice].table);
for (let called = 0; called < tasks.length; called++) tasks[called]();
for (let optional = 0; optional < guests.length; optional++) greet(guests?.[optional]);
for (let stored = 0; stored < guests.length; stored++) latest = guests[stored];
for (let asKey = 0; asKey < guests.length; asKey++) seen[guests[asKey]] = true;
for (let inClosure = 0; inClosure < guests.length; inClosure++) later(() => greet(guests[inClosure]));
for (let memberDeleted = 0; memberDeleted < guests.length; memberDeleted++) delete guests[memberDeleted].coat;
for (let memberCounted = 0; memberCounted < guests.length; memberCounted++) guests[memberCounted].visits++;
for (let asDefault = 0; asDefault < guests.length; asDefault++) [host = guests[asDefault]] = hosts;
for (let hidden = 0; hidden < guests.length; hidden++) { const hidden = 1; log(hidden); }
for (let row = 0; row < grid.length; row++) {
  for (let column = 0; column < grid[row].length; column++) paint(grid[row][column]);
}
