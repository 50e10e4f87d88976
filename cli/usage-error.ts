/** The command cannot do what it was asked. Its message is shown without a stack, and the exit code is 1. */
export class UsageError extends Error {}
