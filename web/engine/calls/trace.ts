export type TraceCalls = unknown;
