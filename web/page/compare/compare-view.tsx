import type { JSX } from 'preact';

export const CompareView = (): JSX.Element => <h2>Compare</h2>;
