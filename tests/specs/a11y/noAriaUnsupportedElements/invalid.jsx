<script src="/app.js" aria-busy="true" />;
<style role="note" aria-label="Theme">{css}</style>;
