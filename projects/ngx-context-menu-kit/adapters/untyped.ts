/** The default type of a subject. Menus written for these libraries read theirs without naming a type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
