// should not generate diagnostics
declare class Cart { get withoutBody(): number; }
