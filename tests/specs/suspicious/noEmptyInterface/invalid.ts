interface Settings {}
export interface Box<Item> {}
export default interface Theme {}
