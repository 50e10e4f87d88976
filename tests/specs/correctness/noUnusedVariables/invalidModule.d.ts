type Forgotten = string;
export interface Box<Item> {}
