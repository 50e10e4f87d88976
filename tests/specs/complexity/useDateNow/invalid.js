stamp = new Date().valueOf();
stamp = +new Date();
stamp = Number(new Date());
stamp = BigInt(new Date());
elapsed = new Date() - startedAt;
remaining -= new Date();
keepsItsSign = -new Date();
