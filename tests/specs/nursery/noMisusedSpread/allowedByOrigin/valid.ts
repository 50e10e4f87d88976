// should not generate diagnostics
export declare class Listed { open(): void }
