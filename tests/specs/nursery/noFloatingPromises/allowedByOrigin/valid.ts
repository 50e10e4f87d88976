// should not generate diagnostics
export declare class Listed extends Promise<void> { constructor() }
