// should not generate diagnostics
export declare function checkOut(): void;
export default checkOut;
