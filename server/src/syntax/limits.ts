/** The most that one file may hold. docs/input-files.md states these. */

export const MAX_FILE_BYTES = 16 * 1024 * 1024;

/** Time and memory follow the tokens, not the bytes. This many fit in the 2 GB that a check may use. */
export const MAX_TOKENS = 4_000_000;

/** Compilation units, each of which has tables of its own. */
export const MAX_UNITS = 20_000;

/** Parentheses, statements and program units inside one another, and chains of derivations, subtypes or renamings. */
export const MAX_NESTING = 500;

/** Operators or selectors in a row, as in `A & B & C`. */
export const MAX_CHAIN = 2000;

/** The bits of a static integer: about 300,000 digits. */
export const MAX_INTEGER_BITS = 1_000_000;

/** The bits of the numerator or denominator of a static real. Reducing a fraction takes quadratic time. */
export const MAX_FRACTION_BITS = 50_000;

/** A longer string is built at run time, and is not static. */
export const MAX_STATIC_STRING = 1_000_000;

/** The calls of static functions that one static expression makes. */
export const MAX_STATIC_CALLS = 100_000;

/** The nodes of the model that are copied for the declaration of one generic instance, with those inside it. */
export const MAX_INSTANCE_NODES = 100_000;

/** The same with its body. */
export const MAX_INSTANCE_BODY_NODES = 500_000;

/** The same, for all the instances of a compilation unit. */
export const MAX_UNIT_INSTANCE_NODES = 1_500_000;

/** Instances inside instances. */
export const MAX_INSTANCE_DEPTH = 50;

/** The components, at any depth, to which a record aggregate gives a value that it has given to another. */
export const MAX_REPEATED_VALUES = 100_000;

/** The overloads of one name in a declarative region, and the primitives of one type. Each is compared with the rest. */
export const MAX_OVERLOADS = 5000;

/** Diagnostics of a unit after which no cure is looked for, since that search reads all that is visible. */
export const MAX_CURED_ERRORS = 200;

/** Diagnostics of resolution that one unit keeps. */
export const MAX_ERRORS = 10_000;

/** Syntax errors explained in one file. */
export const MAX_SYNTAX_ERRORS = 100;
