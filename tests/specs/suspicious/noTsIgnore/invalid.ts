// @ts-ignore: the types lag behind
player.seek(30);
/* @ts-ignore */
player.stop();
