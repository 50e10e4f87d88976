// should not generate diagnostics
if (/^\d+$/.test(code)) accept();

const digits = code.match(/\d+/);
if (router.match(path)) accept();
if (/^\d+$/.exec()) accept();
if (/^\d+$/.exec(code, extraArgument)) accept();
if (/^\d+$/.exec(...spreadArguments)) accept();
if (code["match"](/^\d+$/)) accept();
if (code.match(new OtherPattern(source))) accept();
