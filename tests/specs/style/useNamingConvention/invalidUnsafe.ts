function name_is_read() {}
const handed_out = () => {};
register(name_is_read.name, handed_out);
class named_by_instance { label = this.constructor.name; }
@Entity() class decorated_class {}
export interface Open<item_type> { item: item_type }

function only_called() {}
only_called();
