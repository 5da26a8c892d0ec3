export type StudyCalls = unknown;
