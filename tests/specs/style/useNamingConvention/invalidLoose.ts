export class CSVReader {}
export const größe = 1;
export const still_wrong = 1;
