import { chance, figuresOf, lawOf } from '../../web/network/law';

/** The part with this chance of working, in place of its law. */
export const withP = (part, p) => ({ ...part, law: chance(p) });

/** The part with the law of these figures. */
export const withFigures = (part, figures) => ({ ...part, law: lawOf(figures) });

/** The p that a part is given outright; 1 for a node with no law. */
export const pOf = ({ law }) => (law ? figuresOf(law).p : 1);

export const arc = (from, to, p) => withP({ from, to }, p);
