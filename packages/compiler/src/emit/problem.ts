/** A reason to refuse a style, and what to do about it. */
export type Problem = readonly [reason: string, fix: string];
