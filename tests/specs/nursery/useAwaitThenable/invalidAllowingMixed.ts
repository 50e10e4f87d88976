declare const job: Promise<number>, mixed: (Promise<1> | 1)[], sizes: number[];
export const allowed = [Promise.all([job, 1]), Promise.all(mixed), Promise.all([] as [])];
Promise.all([1]);
Promise.all(sizes);
