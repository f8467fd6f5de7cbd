// The limits of docs/limits.md. Past one of them comes error `limit`.
export const MAX_WIDTH = 10_000;
export const MAX_NESTING = 64;
export const MAX_REFERENCES = 1000;
export const MAX_REFERENCE_DEPTH = 16;
export const MAX_MESSAGE_LENGTH = 1_000_000;
export const MAX_FILE_BYTES = 67_108_864;

// Bounds that keep cost in step with the input, and are no error.

/** One message can hold any number of faults; the first ones tell enough. */
export const MAX_ERRORS = 100;
/** Keys may be long sentences; looking for a group at each of their full stops would cost the square of their length. */
export const MAX_GROUP_NAME = 1000;
/** How many lists of locales are remembered. Each has its own compiled messages. */
export const MAX_READERS = 200;
