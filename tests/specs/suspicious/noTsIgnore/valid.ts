// should not generate diagnostics
// @ts-expect-error: the types lag behind
player.seek(30);
// We never write @ts-ignore here.
player.pause(); /* @ts-ignore */
