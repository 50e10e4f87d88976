// should not generate diagnostics
if (/^\d+$/.test(code)) accept();

const digits = code.match(/\d+/);
if (router.match(path)) accept();
