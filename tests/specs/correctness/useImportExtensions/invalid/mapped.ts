import "./cart.store";
