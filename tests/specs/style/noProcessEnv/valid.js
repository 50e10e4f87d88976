// should not generate diagnostics
listen(settings.port);
function start(process) { return process.env; }
process.otherMember;
process.env = onlyAssigned;
import notFollowedOnceRenamed from "node:process";
notFollowedOnceRenamed.env;
