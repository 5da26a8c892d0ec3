import type { JSX } from 'preact';

export const LearnView = (): JSX.Element => <h2>Learn</h2>;
