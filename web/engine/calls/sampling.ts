export type SamplingCalls = unknown;
