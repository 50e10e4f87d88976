import "./price.js";
