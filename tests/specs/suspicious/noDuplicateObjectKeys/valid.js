// should not generate diagnostics
const box = { width: 4, height: 2 };
use({ get size() {}, set size(next) {}, [size]: 1, [size]: 2 });
