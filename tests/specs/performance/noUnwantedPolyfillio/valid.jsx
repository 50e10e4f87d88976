// should not generate diagnostics
<script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=ResizeObserver" />;
<script src="/vendor.js?features=fetch" />;
<iframe title="Not a script" src="https://polyfill-fastly.io/v3/polyfill.min.js?features=fetch" />;
