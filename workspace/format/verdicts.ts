// What a `format` diagnostic says, whichever formatter is at work.

export const NOT_FORMATTED = "The file is not formatted.";
export const NOT_PARSED = "The file was not formatted, because it has syntax errors.";
