@Entity() class decorated_class {}
class plain_class {}
function handed_out() {}
register(handed_out, user.id);
user.name = "only written";
export {};
