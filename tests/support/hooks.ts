// A helper is loaded once for many test files, and a hook that it gave to Vitest would serve only the first.
export const afterEveryTest = [];
export const afterEveryFile = [];
