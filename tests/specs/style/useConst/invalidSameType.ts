let passed = "dark";
log(passed);

let annotated: string = "dark";
let computed = load();
log(annotated === "light", computed === "light");

let isVerbose = false;
if (isVerbose) log();
namespace Settings { let notExported = load(); }
