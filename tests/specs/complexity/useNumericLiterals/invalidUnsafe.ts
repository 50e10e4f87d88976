const mask = parseInt("11", 2);
if (mask === 0) skip();
enum Access {
  Read = parseInt("100", 2),
}
const stillSafe = parseInt("ff", 16);
