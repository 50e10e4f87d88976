<script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=ResizeObserver,fetch" />;
import Script from "next/script";
<Script src="https://polyfill-fastly.net/v3/polyfill.js?features=Map%2CString.raw&flags=gated" />;
