for (let alike = 0; alike < (guests as Guest[]).length; alike++) greet((guests as Guest[])[alike]);
for (let element = 0; element < guests.length; element++) greet((guests[element]));
