// should not generate diagnostics
function Banner() {}
export { Banner as default };
