/** The most that one file may hold. docs/input-files.md states these. */

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Parentheses, statements and program units inside one another. Later layers recurse this deep. */
export const MAX_NESTING = 500;

/** Operators or selectors in a row, as in `A & B & C`. */
export const MAX_CHAIN = 2000;

/** Syntax errors explained in one file. */
export const MAX_SYNTAX_ERRORS = 100;
