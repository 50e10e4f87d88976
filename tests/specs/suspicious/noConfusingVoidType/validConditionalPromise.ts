/* should not generate diagnostics */
type Done<Later> = (Later extends true ? Promise<void> : never) | void;
type Over<Now> = (Now extends true ? never : Promise<void>) | void;
