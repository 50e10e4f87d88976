const IN_TYPE = "IN_TYPE";
type Action = typeof IN_TYPE;
const ASSIGNED = "ASSIGNED";
ASSIGNED = next();
const TAG = "TAG";
<TAG />;
for (const IN_LOOP = "IN_LOOP"; ; ) dispatch(IN_LOOP);
