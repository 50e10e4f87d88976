class Cart {}
Cart = withLogging(Cart);
use(class Till { reset() { Till = null; } });
