const typeMatters: string = user!?.name;

user!?.greet();
if (user!?.isAdmin) open();
const withFallback = user!?.name ?? "guest";
