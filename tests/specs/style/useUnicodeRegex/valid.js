// should not generate diagnostics
const initial = /^./u;
const words = [new RegExp("\\w+", "gv"), new RegExp(source, flags)];
