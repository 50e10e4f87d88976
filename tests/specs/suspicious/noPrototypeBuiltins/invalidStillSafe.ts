interface Stock { apples: number }
const borrowedForInterface = (stock: Stock) => Object.prototype.hasOwnProperty.call(stock, "apples");
const calledOnInterface = (stock: Stock) => stock.hasOwnProperty("apples");
interface Shelf extends Stock { pears: number }
const borrowedForSubtype = (shelf: Shelf) => Object.prototype.hasOwnProperty.call(shelf, "pears");
