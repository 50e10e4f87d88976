import "./customer.js";
import "./order.js";
import "./money.js";
