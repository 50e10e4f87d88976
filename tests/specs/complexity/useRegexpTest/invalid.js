if (code.match(/^\d+$/)) accept();

use(!/^\d+$/.exec(code), code.match(new RegExp(source)) ? 1 : 2);
while (code?.match(/^0/)) trim();
