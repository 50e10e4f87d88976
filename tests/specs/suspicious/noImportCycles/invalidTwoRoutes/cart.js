import "./coupon.js";
import "./price.js";
