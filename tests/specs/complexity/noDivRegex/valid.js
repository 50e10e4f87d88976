// should not generate diagnostics
const padding = /[=]+$/;

const pair = /a=b/;
