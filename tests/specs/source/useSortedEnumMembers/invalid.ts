export enum Delivery {
  /** At the shop. */
  Pickup = "pickup",
  "Zone10" = `far`,
  Courier = "courier" // same day
}
