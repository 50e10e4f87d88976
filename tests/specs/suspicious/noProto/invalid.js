const base = shape.__proto__;
shape["__proto__"] = circle;
