// should not generate diagnostics
class Cart {}
const LoggedCart = withLogging(Cart);
function swap(Cart) { Cart = null; }
