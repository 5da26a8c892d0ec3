// A part's fields where each has a cell of its own, as in a CSV. There a life is spread over its law and its figures.
import type { FieldOf } from './fields';
import type { Figures } from './law';
import type { GivenLife } from './life';

const LIFE_CELLS: readonly FieldOf<GivenLife>[] = [
  { key: 'law', kind: 'text' },
  { key: 'shape', kind: 'positive' },
  { key: 'scale', kind: 'mtbf' },
  { key: 'median', kind: 'mtbf' },
  { key: 'sigma', kind: 'positive' },
];

export type InCells<Part> = Omit<Part, 'life'> & Partial<GivenLife>;

export const inCells = <Part extends Figures>(part: Part): InCells<Part> =>
  part.life ? { ...part, ...part.life } : part;

export const cellFields = <Part>(fields: readonly FieldOf<Part>[]) =>
  fields.flatMap((field): readonly object[] => (field.kind === 'life' ? LIFE_CELLS : [field])) as FieldOf<
    InCells<Part>
  >[];
