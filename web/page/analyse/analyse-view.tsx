import type { JSX } from 'preact';

export const AnalyseView = (): JSX.Element => <h2>Analyse</h2>;
