import { useId } from "react";
<label htmlFor={useId()} />;
