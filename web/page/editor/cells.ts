// The table of arcs as a spreadsheet: what its cells do to a network.

import { unitsIn } from '../../network/columns/values';
import { KINDS } from '../../network/fields';
import { amountOf, type Figure, type FigureField, parseFigure } from '../../network/figure';
import { changedLaw, type Figures, type Law, type TypedFigures, UNSTATED } from '../../network/law';
import { LIFE_FIELDS } from '../../network/life';
import { checkSize } from '../../network/limits';
import { type Network, nodeName } from '../../network/model';
import { readFlag } from '../../network/reading/draft';
import { plainNumberIn } from '../../network/reading/life';
import { parseStates } from '../../network/states';
import { standbyIn } from '../../network/words/unit-headings';
import { hasUnclearComma } from '../../text/numbers';
import { messageOf, Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { folded } from '../graph/search';
import { readTypedNumber } from '../ui/typed-number';
import type { ArcColumn, FigureColumn } from './columns';
import { changedArc, newArcFigures } from './operations';
import { riskReader, withRisksFollowing, withRisksInStep } from './risk-operations';

export type TypedRow = Partial<Record<ArcColumn, string>>;

export interface Names {
  /** What a cell shows for a node: its label, or its id where the label would also fit another. */
  readonly of: ReadonlyMap<string, string>;
  /** The id that a cell's text stands for. */
  readonly ids: ReadonlyMap<string, string>;
}

export function namesOf({ nodes }: Pick<Network, 'nodes'>): Names {
  const uses = new Map<string, number>();
  for (const node of nodes) {
    for (const text of new Set([node.id, nodeName(node)])) uses.set(text, (uses.get(text) ?? 0) + 1);
  }
  const of = new Map(
    nodes.map((node) => [node.id, uses.get(nodeName(node)) === 1 ? nodeName(node) : node.id]),
  );
  const ids = new Map<string, string>();
  for (const [id, text] of of) ids.set(text, id).set(id, id);
  return { of, ids };
}

/** Hours, rates and capacities beyond this are slips of the hand. */
const GREATEST_FIGURE = 1e18;

const WANTED: Record<FigureField, string> = {
  p: 'Enter a number from 0 to 1.',
  q: 'Enter a number from 0 to 1.',
  mtbf: 'Enter a time above 0, in hours or with its unit, as in “5 years”.',
  mttr: 'Enter a time, 0 or more, in hours or with its unit, as in “3 days”.',
  failureRate: 'Enter a rate, 0 or more, an hour or with its unit, as in “2 a year”.',
  age: 'Enter a time, 0 or more, in hours or with its unit, as in “5 years”.',
};

/** A life's time is read as an MTBF is: above 0, and with any unit. */
export const readAs = <Column extends string>(column: Column) =>
  (column === 'scale' || column === 'median' ? 'mtbf' : column) as
    | Exclude<Column, 'scale' | 'median'>
    | 'mtbf';

/** Nothing for an empty cell. */
export function typedFigure(column: FigureField, text: string): Figure | undefined {
  if (text.trim() === '') return undefined;
  const figure = parseFigure(column, text);
  if (!KINDS[column][1](figure)) throw new Refusal(`${quote(text)} will not do. ${WANTED[column]}`);
  if (amountOf(figure ?? 0) > GREATEST_FIGURE) throw new Refusal(`${quote(text)} is too large.`);
  return figure;
}

/** A count of units. */
function typedCount(text: string): number {
  const [count, [what, holds]] = [unitsIn(text), KINDS.units];
  if (!holds(count)) throw new Refusal(`${quote(text)} will not do. Enter ${what}, in plain digits.`);
  return count;
}

/** A shape or a sigma. */
function typedForm(text: string): number {
  const form = hasUnclearComma(text) ? undefined : plainNumberIn(text);
  if (!form || form < 0)
    throw new Refusal(`${quote(text)} will not do. Enter a number above 0, as in “1.5”.`);
  if (form > GREATEST_FIGURE) throw new Refusal(`${quote(text)} is too large.`);
  return form;
}

function typedSwitch(text: string): boolean {
  const yes = standbyIn(text);
  if (yes === undefined) throw new Refusal(`${quote(text)} will not do for standby. Enter yes or no.`);
  return yes;
}

/** An empty cell clears its figure. */
function figureValue(column: FigureColumn, text: string): unknown {
  if (text === '') return undefined;
  if (column === 'standby') return typedSwitch(text);
  if (column === 'units' || column === 'needs') return typedCount(text);
  return column === 'shape' || column === 'sigma' ? typedForm(text) : typedFigure(readAs(column), text);
}

export const typedFigures = (cells: Partial<Record<FigureColumn, string>>): TypedFigures =>
  Object.fromEntries(
    Object.entries(cells).map(([column, text]) => [column, figureValue(column as FigureColumn, text.trim())]),
  );

function typedCapacity(text: string): number | undefined {
  const number = text === '' ? undefined : readTypedNumber(text, { min: 0 });
  if (typeof number === 'string') throw new Refusal(`${quote(text)} will not do. ${number}`);
  if ((number ?? 0) > GREATEST_FIGURE) throw new Refusal(`${quote(text)} is too large.`);
  return number;
}

function typedStates(text: string): Figures['states'] {
  try {
    return text === '' ? undefined : parseStates(text);
  } catch (error) {
    throw new Refusal(messageOf(error).replace(/^./, (first) => first.toUpperCase()));
  }
}

/** An empty cell clears its figure. */
function typedValue(
  column: Exclude<ArcColumn, 'risks'>,
  text: string,
  idOf: (name: string) => string,
): unknown {
  if (column === 'from' || column === 'to') return idOf(text);
  if (column === 'name') return text || undefined;
  if (column === 'states') return typedStates(text);
  if (column === 'directed') return readFlag(text, 'One-way', () => 'The pasted cells');
  return column === 'capacity' ? typedCapacity(text) : figureValue(column, text);
}

/** The rows with each end that differs from one node's name only in case, accents or spaces, read as that node. */
export function withKnownNames(
  network: Network,
  rows: readonly TypedRow[],
): { rows: TypedRow[]; read: Map<string, string> } {
  const names = namesOf(network);
  const alike = new Map<string, string | undefined>();
  for (const name of names.of.values()) alike.set(folded(name), alike.has(folded(name)) ? undefined : name);
  const read = new Map<string, string>();
  const known = (cell: string) => {
    const name = names.ids.has(cell.trim()) ? undefined : alike.get(folded(cell));
    if (name !== undefined) read.set(cell.trim(), name);
    return name ?? cell;
  };
  return {
    rows: rows.map((row) => ({
      ...row,
      ...(row.from && { from: known(row.from) }),
      ...(row.to && { to: known(row.to) }),
    })),
    read,
  };
}

const FAILURES = ['p', 'q', 'states', 'mtbf', 'failureRate', ...LIFE_FIELDS] as const;

/** What a new row starts from. One that says how it fails is another kind of part, without the others' units or age. */
export const startingLaw = (usual: Law, row: TypedRow): Law =>
  FAILURES.some((column) => row[column]?.trim())
    ? changedLaw(usual, { units: undefined, age: undefined })
    : usual;

/**
 * Writes rows over the arcs from `first` on, adding arcs past the end and nodes and risks for new names.
 * One bad cell refuses them all.
 */
export function writeRows(network: Network, first: number, rows: readonly TypedRow[]): Network {
  checkSize(0, first + rows.length);
  const [nodes, arcs, ids] = [[...network.nodes], [...network.arcs], new Map(namesOf(network).ids)];
  const [labels, risksIn] = [new Set(nodes.map(nodeName)), riskReader(network)];
  const usual = first + rows.length > arcs.length ? newArcFigures(network) : { law: UNSTATED };
  const idOf = (name: string): string => {
    if (name === '') throw new Refusal('An arc needs a node at each end.');
    if (!ids.has(name)) {
      if (labels.has(name)) throw new Refusal(`Several nodes are called ${quote(name)}. Give an id.`);
      ids.set(name, name);
      nodes.push({ id: name });
    }
    return ids.get(name) ?? name;
  };
  rows.forEach((row, offset) => {
    try {
      const arc = arcs[first + offset];
      const cells = Object.entries(arc ? row : { from: '', to: '', ...row }) as [ArcColumn, string][];
      const patch = Object.fromEntries(
        cells.map(([column, text]) => [
          column,
          column === 'risks' ? risksIn(text) : typedValue(column, text.trim(), idOf),
        ]),
      );
      arcs[first + offset] = changedArc(
        arc ?? { from: '', to: '', ...usual, law: startingLaw(usual.law, row) },
        patch,
      );
    } catch (error) {
      throw rows.length > 1
        ? new Refusal(`Row ${offset + 1}, for a${first + offset + 1}: ${messageOf(error)}`)
        : error;
    }
  });
  checkSize(nodes.length, 0);
  const written = { ...network, nodes: nodes.length > network.nodes.length ? nodes : network.nodes, arcs };
  const hasRisks = (arc: number) => rows[arc - first]?.risks !== undefined;
  const rerouted = rows.some(({ from, to }) => (from ?? to) !== undefined);
  return withRisksInStep(network, rerouted ? withRisksFollowing(network, written, hasRisks) : written);
}
