class Shelf {
  map(convert) {}
}
const shelf = new Shelf();
shelf.map(authorsOf).flat();
export const all = (maybeShelf) => maybeShelf.map(authorsOf).flat();
export const stillSafe = (books) => Object.values(books).map(authorsOf).flat();
