namespace InNamespace { { connect(); } }
function unfixedType() { { type Local = string; } }
