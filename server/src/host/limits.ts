/** What a thread that analyses or runs a program may use, where the host lets us choose. */
export const HEAP_MEGABYTES = 2048;
/** Enough for Ada calls some hundred thousand deep, as with GNAT's default stack. */
export const STACK_MEGABYTES = 32;
