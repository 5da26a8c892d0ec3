// A MATPOWER case: buses, the branches and DC lines between them, and the generators that feed them.
import { grouped } from '../../text/digits';
import { Refusal } from '../../text/refusal';
import { counted, quote, quoteSome } from '../../text/wording';
import { type Draft, type Format, refusalAt } from '../reading/draft';
import { CaseCode, type MatrixRow } from './matpower-code';

/** Columns of the case format, from 0. */
const BUS = { type: 1 };
const GEN = { status: 7, most: 8, least: 9 };
const BRANCH = { rateA: 5, status: 10 };
const DC = { status: 2, least: 9, most: 10 };
const ISOLATED = 4;

const READ = ['bus', 'branch', 'gen', 'dcline', 'bus_name'];
/** Tables in which extensions of the format join buses too. */
const OTHER_LINKS = /^(switch|branchdc|dcbranch|convdc|dcconv|line3p|xfmr3p|buslink)$/;

function numberAt({ cells, place }: MatrixRow, column: number): number {
  const text = cells[column];
  if (text === undefined)
    throw refusalAt(place, `this row has ${counted(cells.length, 'column')}, too few for the case format.`);
  const value = Number(text.replace(/inf$/i, 'Infinity'));
  if (Number.isNaN(value))
    throw refusalAt(place, `column ${column + 1} must be a plain number, not ${quote(text)}.`);
  return value;
}

const busAt = (row: MatrixRow, column: number): string => String(numberAt(row, column));

/** What a link may carry from its first bus, and back. The format writes no limit as 0. */
type Limits = readonly [forward: number, backward: number];

const branchLimits = (row: MatrixRow): Limits => [numberAt(row, BRANCH.rateA), numberAt(row, BRANCH.rateA)];

const dcLimits = (row: MatrixRow): Limits => [
  Math.max(0, numberAt(row, DC.most)),
  Math.max(0, -numberAt(row, DC.least)),
];

function addLink(row: MatrixRow, [forward, backward]: Limits, draft: Draft): void {
  const directed = (forward === 0) !== (backward === 0);
  const [from, to] = directed && forward === 0 ? [1, 0] : [0, 1];
  const capacity = directed ? forward + backward : Math.min(forward, backward);
  const fields = new Map(capacity !== 0 && capacity < Infinity ? [['capacity', String(capacity)]] : []);
  draft.add({ from: busAt(row, from), to: busAt(row, to), directed, fields, place: row.place });
}

/** Returns the isolated buses, which are left out. */
function addBuses(buses: readonly MatrixRow[], names: readonly MatrixRow[], draft: Draft): Set<string> {
  const isolated = new Set<string>();
  for (const [at, row] of buses.entries()) {
    const name = names.length === buses.length && names[at]?.cells[0];
    if (numberAt(row, BUS.type) === ISOLATED) isolated.add(busAt(row, 0));
    else draft.declare(busAt(row, 0), { place: row.place, fields: new Map(name ? [['label', name]] : []) });
  }
  if (isolated.size > 0) draft.cautions.push(`Left out the isolated buses: ${quoteSome([...isolated])}.`);
  return isolated;
}

/** The format keeps a load that can be dispatched among the generators, as one that can only draw. */
function takeSources(generators: readonly MatrixRow[], isolated: ReadonlySet<string>, draft: Draft): void {
  const running = generators.filter(
    (row) =>
      numberAt(row, GEN.status) > 0 &&
      !isolated.has(busAt(row, 0)) &&
      !(Number(row.cells[GEN.most]) === 0 && Number(row.cells[GEN.least]) < 0),
  );
  const buses = draft.nodes.size > 0 ? new Set(draft.nodes.keys()) : draft.ends();
  const stray = running.find((row) => !buses.has(busAt(row, 0)));
  if (stray)
    throw refusalAt(stray.place, `a generator stands at ${quote(busAt(stray, 0))}, but no bus has that id.`);
  const sources = [...new Set(running.map((row) => busAt(row, 0)))];
  draft.usual = {
    sources,
    sinks: [...buses].sort((a, b) => Number(a) - Number(b)),
    kinds: ['every bus with a generator in service', 'the highest of the other buses'],
  };
  const powered = new Set(
    running.filter((row) => Number(row.cells[GEN.most]) !== 0).map((row) => busAt(row, 0)),
  );
  const idle = sources.filter((id) => !powered.has(id));
  if (idle.length > 0)
    draft.notes.push(
      `The generators at ${quoteSome(idle)} have a Pmax of 0, as a synchronous condenser has. If they supply nothing, name the sources.`,
    );
}

export const matpower: Format = {
  names: ['matpower', 'm'],
  title: 'a MATPOWER case',
  recognises: ({ text }) => /^[ \t]*(?:(?:\w+\.)?branch[ \t]*=[\s.]*\[|function[ \t]+mpc[ \t]*=)/m.test(text),
  read({ text }, draft) {
    const code = new CaseCode(text);
    const [buses = [], branches, generators = [], lines = [], names = []] = READ.map((name) =>
      code.matrix(name),
    );
    if (!branches) throw new Refusal('A MATPOWER case needs a matrix called mpc.branch.');
    const unread = code.tables.filter((name) => !READ.includes(name));
    for (const name of unread.filter((each) => OTHER_LINKS.test(each))) {
      const [first] = code.matrix(name) ?? [];
      if (first)
        throw refusalAt(
          first.place,
          `${quote(name)} joins buses, and Layercut does not read it. List its links as branches.`,
        );
    }
    const isolated = addBuses(buses, names, draft);
    for (const [rows, status, limitsOf] of [
      [branches, BRANCH.status, branchLimits],
      [lines, DC.status, dcLimits],
    ] as const) {
      for (const row of rows)
        if (numberAt(row, status) !== 0 && !isolated.has(busAt(row, 0)) && !isolated.has(busAt(row, 1)))
          addLink(row, limitsOf(row), draft);
    }
    draft.requireDeclaredEnds();
    const out = branches.length + lines.length - draft.arcs.length;
    if (out > 0)
      draft.cautions.push(
        `Left out ${grouped(out)} of the branches${lines.length > 0 ? ' and DC lines' : ''}: out of service, or at an isolated bus.`,
      );
    takeSources(generators, isolated, draft);
    draft.name = code.name;
    draft.notes.push(
      `Only what joins what is read, not loads or impedances${unread.length > 0 ? `, nor ${quoteSome(unread, 20)}` : ''}. A capacity is rateA, unless that is 0.`,
    );
    if (lines.length > 0)
      draft.notes.push(
        'A DC line runs the ways that its Pmin and Pmax allow. If it runs both, its capacity is the lesser limit.',
      );
  },
};
