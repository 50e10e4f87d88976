// should not generate diagnostics
function exportedOnce() {}
export { exportedOnce as default };
