import Library from "react";
export const title = "Orders";
