const orNull = isLoaded ? {} : null;
orNull!.hasOwnProperty("id");
const orUndefined = isLoaded ? {} : undefined;
orUndefined!.hasOwnProperty("id");
const orVoid = isLoaded ? {} : void 0;
orVoid!.hasOwnProperty("id");
