function withAddsAPoint() { with (order) if (isPaid) ship(); }
