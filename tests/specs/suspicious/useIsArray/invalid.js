if (tags instanceof Array) join(tags);
use((log(), tags) /* any realm */ instanceof window.Array);
