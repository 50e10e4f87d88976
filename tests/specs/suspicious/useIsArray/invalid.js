if (tags instanceof Array) join(tags);
use((log(), tags) /* any realm */ instanceof window.Array);
const commentAfterOperator = tags instanceof /* any realm */ Array;
