const gross = net * 1.19;
wait(-500, [7n]);
level = 3;
const negated = !7;
const computedKey = { [404]: notFound };
wait(BigInt(500));
type CommonButInAType = Tuple<1, -1>;
