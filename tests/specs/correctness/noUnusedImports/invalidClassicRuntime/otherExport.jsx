import { Children as React } from "react";
export const title = "Orders";
