/** Tags CSS for the formatter. A terminal makes its own sheets, so it needs only the text. */
export const css = String.raw;
