// should not generate diagnostics
import { Children, cloneElement } from "react";
Children.map(children, (child, key) => cloneElement(child, { key }));
