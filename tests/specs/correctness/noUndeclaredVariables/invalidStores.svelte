<script>
import { cart } from "./stores.js";
console.log($cart, $configuredGlobal);
console.log($noSuchStore, _cart);
</script>
