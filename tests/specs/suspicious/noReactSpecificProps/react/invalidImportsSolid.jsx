import { createSignal } from "solid-js";
<b className="count" />;
