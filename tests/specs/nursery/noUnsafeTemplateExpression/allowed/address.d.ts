export interface Postcode { code: string }
export interface Decimal { digits: string }
export {};
