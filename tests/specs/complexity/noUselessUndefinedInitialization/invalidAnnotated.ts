let unsafeVoid: Reply | void = undefined;
let unsafeAlias: Maybe<Reply> = undefined;
let safeUnion: Reply | undefined = undefined;
let safeUnknown: unknown = undefined;
