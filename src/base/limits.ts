// The limits of docs/limits.md. Past one of them comes error `limit`.
export const MAX_WIDTH = 10_000;
export const MAX_NESTING = 64;
export const MAX_REFERENCES = 1000;
export const MAX_REFERENCE_DEPTH = 16;
export const MAX_MESSAGE_LENGTH = 1_000_000;
export const MAX_FILE_BYTES = 67_108_864;
