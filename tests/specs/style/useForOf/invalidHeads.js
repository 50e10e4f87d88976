for (let prefix = 0; prefix < guests.length; ++prefix) greet(guests[prefix]);
for (let optional = 0; optional < guests?.length; optional++) greet(guests[optional]);
for (let deep = 0; deep < hall.rows.front.length; deep++) greet(hall.rows.front[deep]);
for (let onThis = 0; onThis < this.guests.length; onThis++) greet(this.guests[onThis]);
for (let inRow = 0; inRow < rows[0].length; inRow++) greet(rows[0][inRow]);
labelled: for (let at = 0; at < guests.length; at++) { if (guests[at]) continue labelled; }
