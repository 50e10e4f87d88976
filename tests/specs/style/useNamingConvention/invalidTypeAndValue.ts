type order_id = string;
const order_id = (text: string): order_id => text;
export const first: order_id = order_id("1");
