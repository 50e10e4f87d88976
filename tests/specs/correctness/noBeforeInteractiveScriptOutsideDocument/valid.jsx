/* should not generate diagnostics */
import Loader from "next/script";
import Script from "./script";
<Loader src="/chat.js" strategy="lazyOnload" />;
<Script src="/bots.js" strategy="beforeInteractive" />;
