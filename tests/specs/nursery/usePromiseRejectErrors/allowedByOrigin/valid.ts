// should not generate diagnostics
export declare class Listed { status: number }
