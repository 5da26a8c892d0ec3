import type { Network } from './model';

/** The figures that an arc may carry besides its probability. */
export const ARC_FIGURES = ['mtbf', 'mttr', 'failureRate'] as const;

const sameItems = <T>(a: readonly T[], b: readonly T[], fields: readonly (keyof T)[]): boolean =>
  a.length === b.length &&
  a.every((item, index) => fields.every((field) => item[field] === b[index]?.[field]));

/** Whether two networks agree in everything, names, order and positions included. */
export const sameNetwork = (a: Network, b: Network): boolean =>
  a === b ||
  (sameItems([a], [b], ['name', 'source', 'sink']) &&
    sameItems(a.nodes, b.nodes, ['id', 'label', 'x', 'y', 'p']) &&
    sameItems(a.arcs, b.arcs, ['from', 'to', 'p', ...ARC_FIGURES]) &&
    a.arcs.every((arc, index) => !arc.directed === !b.arcs[index]?.directed));
