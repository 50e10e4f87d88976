// should not generate diagnostics
import React from "react";
export let child: React.ReactNode;
