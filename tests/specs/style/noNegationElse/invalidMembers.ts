interface Hooks { close(): void; save: () => void; ready: Promise<void>; retry?(): void }
export const unsafeMethod = (hooks: Hooks) => (!hooks.close ? 0 : 1);
export const unsafeCallback = ({ save }: Hooks) => (!save ? 0 : 1);
export const unsafePromise = (hooks: Hooks) => (!hooks.ready ? 0 : 1);
export const safeOptional = (hooks: Hooks) => (!hooks.retry ? 0 : 1);
