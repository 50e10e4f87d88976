declare let day: Date | null;
declare const ready: boolean, either: string | number | null, count: number | null, name: string | null, loose: any;
if (day || ready);
[either || 1, count || 1, null || 1];
String(day || ready);
() => ready && (day = day || new Date());
// These are allowed.
[name || 1, loose || 1, day ? day : 1, Boolean(day || ready), (day || ready) && ready, day || (ready && ready)];
ready && day || ready;
() => { day ||= ready && day; };
() => { if (!day) day = new Date(); };
export {};
