// should not generate diagnostics
listen(settings.port);
function start(process) { return process.env; }
