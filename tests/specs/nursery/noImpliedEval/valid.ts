// should not generate diagnostics
declare const refresh: () => void, loose: Function, untyped: any;
setTimeout(() => {});
setTimeout(refresh);
setInterval(loose);
setTimeout(untyped.bind(null));
setTimeout();
untyped.setTimeout("refresh()");
global.print("refresh()");
export const isCallable = untyped instanceof Function && Function.toString();
export const timer = setTimeout;
export function shadowed(setTimeout: (label: string) => void, Function: any) {
  setTimeout("soon");
  new Function("soon");
}
