/* should not generate diagnostics */
import alias = Shop.Cart;
export { alias };
