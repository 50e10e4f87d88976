// should not generate diagnostics
import { Fragment as group } from "react";
<group>is a DOM element</group>;
