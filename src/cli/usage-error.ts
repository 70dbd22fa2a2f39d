/** A mistake in the command line. Its message is shown without a stack, and the exit code is 2. */
export class UsageError extends Error {}
