switch (action) {
  case "add":
    const item = create();
    class Entry {} // Local.
  case "move":
    let target;
  default:
    target = null;
}
