const path = "/orders/${id}";
