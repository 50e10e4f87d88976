const { name } = handler;
const class_expression = class {};
const has_own_name = function ownName() {};
register(class_expression, has_own_name);
export function withDefault(default_callback = () => {}) { register(default_callback); }
function only_as_type() {}
export type Signature = typeof only_as_type;
function only_compared() {}
log(handler === only_compared);
function other_property() {}
log(other_property.length);
function bound_copy() {}
register(bound_copy.bind(null));
function returned_by_arrow() {}
export const pick = () => returned_by_arrow;
