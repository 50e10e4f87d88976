// should not generate diagnostics
if (queue.length > 0) serve();
const idle = queue.length === 0;
const count = queue.length || 1;
if (queue?.length) serve();
