// should not generate diagnostics
import Loader from "next/script";
<Loader src="/bots.js" strategy="beforeInteractive" />;
