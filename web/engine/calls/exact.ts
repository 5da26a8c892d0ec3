export type ExactCalls = unknown;
