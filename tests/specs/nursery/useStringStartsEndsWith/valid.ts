// should not generate diagnostics
declare const name: string, end: string, parts: string[], maybe: string | undefined, at: number, box: any;
[parts[0] === ".", maybe?.[0] === ".", name[1] === ".", name[0] < ".", name.length === 0, name.trim() === "."];
[name[end.length - 1] === ".", name[name.length - 2] === ".", name[name.length + 1] === ".", name[name.size - 1] === "."];
[name.indexOf(end) === 1, name.indexOf(end, 1) === 0, name.search(end) === 0, name.slice() === end];
[name.lastIndexOf(".css") === name.length - 3, name.lastIndexOf(end) === 0];
[name.slice(0) === end, name.slice(0, at) === end, name.slice(0, 3) === "ww", name.slice(1, 3) === "ww"];
[name.slice(-2, -1) === "ww", name.slice(+2) === "ww", name.substring(-2) === "ww"];
[name.match(/^www/) === box, name.match(/www/) === null];
[/^www$/.test(name), /^www/m.test(name), /www$/m.test(name), /^w+/.test(name), /^www/.exec(name), /^www/.test()];
const first = 0;
name.first === ".";
