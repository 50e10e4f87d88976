const typeMatters: string = user!?.name;

user!?.greet();
if (user!?.isAdmin) open();
const withFallback = user!?.name ?? "guest";
const doubledOnly: string = name!!;
const assertedAgain: string = (user!?.name)!;
const leftOfAnd: string = user!?.name && title;
const asFallback: string = title ?? user!?.name;
const compared = user!?.name === "root";
const added = user!?.age + 1;
const doubledInChain: string = user?.name!!;
