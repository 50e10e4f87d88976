// @ts-ignore: the runtime adds it
process.custom(process.pid);
