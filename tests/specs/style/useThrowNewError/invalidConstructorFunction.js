function LegacyError() {}
throw LegacyError();
