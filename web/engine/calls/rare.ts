export type RareCalls = unknown;
