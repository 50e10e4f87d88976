while (Boolean(queue.length)) drain();
const label = ready && !!count ? "some" : "none";
const isMissing = !Boolean(first || second);
new Boolean(!!flag);
