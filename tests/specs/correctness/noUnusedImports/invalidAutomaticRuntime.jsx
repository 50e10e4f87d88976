import React from "react";
export const title = "Orders";
