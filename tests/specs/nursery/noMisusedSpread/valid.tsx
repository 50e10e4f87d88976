// should not generate diagnostics
interface Schema { strict: boolean }
declare const Schema: { parse(): Schema };
declare const schema: Schema, loose: any, id: string & Date, maybe: { a: 1 } | undefined | false, Panel: any;
declare const counter: { (): void; calls: number }, component: { new (): object; props: 1 };
[...[1, 2], ...new Set(), ...new Map(), ...loose];
({ ...schema, ...loose, ...id, ...maybe, ...counter, ...component, ...{}, ...Math });
<Panel {...schema} />;
export {};
