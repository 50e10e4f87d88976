function PriceTag() {}
export { PriceTag as default };
