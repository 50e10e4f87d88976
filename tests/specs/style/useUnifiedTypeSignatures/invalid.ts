interface Shelf { take(at: number): Book; take(at: string): Book }
declare function ring(): void;
declare function ring(times: number): void;
declare class Bell { constructor(tone: () => void, loud?: boolean); constructor(tone: string, loud?: boolean); }
