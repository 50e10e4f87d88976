export const ExportedAndCalled = function () {};
ExportedAndCalled();

const NeverUsed = function () {};

const PassedOn = function () {};
register(PassedOn);
