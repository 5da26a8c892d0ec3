// CSV for other programs: a header and a row an arc, and nothing else.
import { csvField } from '../../../text/table-text';
import { counted } from '../../../text/wording';
import { cellFields, type InCells, inCells } from '../../cells';
import { ARC_FIELDS, fieldsInUse, fieldTexts, NODE_FIELDS } from '../../fields';
import { amountOf, hasUnit } from '../../figure';
import { type FlatArc, type FlatNetwork, flatNode } from '../../flat';
import { FIGURE_FIELDS, figuresOf, TIME_FIELDS } from '../../law';
import type { Network } from '../../model';
import { criterionText, missionText } from '../../question';
import { isTimeOfLife } from '../../words/life-headings';

const FIGURES = [...FIGURE_FIELDS, 'scale', 'median'] as const;

/** Parallel two-way arcs all run one way round, or they would read as one link listed in both directions. */
function aligned(arcs: readonly FlatArc[]): FlatArc[] {
  const seen = new Set<string>();
  return arcs.map((arc) => {
    if (arc.directed) return arc;
    if (seen.has(JSON.stringify([arc.to, arc.from]))) return { ...arc, from: arc.to, to: arc.from };
    seen.add(JSON.stringify([arc.from, arc.to]));
    return arc;
  });
}

/** Other programs want numbers. A chance with more digits than a number holds is one to them already. */
function inHours(arc: InCells<FlatArc>): InCells<FlatArc> {
  const numbers = FIGURES.flatMap((field) => (hasUnit(arc[field]) ? [[field, amountOf(arc[field])]] : []));
  return { ...arc, ...Object.fromEntries(numbers) };
}

export function writePlainCsv({ arcs }: FlatNetwork): string {
  const cells = aligned(arcs).map(inCells).map(inHours);
  const used = fieldsInUse(cellFields(ARC_FIELDS), cells).filter(({ key }) => key !== 'p');
  const rows = cells.map((arc) => {
    const texts = fieldTexts(used, arc);
    const p = String(arc.p ?? '');
    return [arc.from, arc.to, p, String(Boolean(arc.directed)), ...used.map(({ key }) => texts[key] ?? '')];
  });
  // Ages and lives are as often in years, so their headings say that these are not.
  const header = [
    'from',
    'to',
    'p',
    'directed',
    ...used.map(({ key }) => (isTimeOfLife(key) ? `${key}Hours` : key)),
  ];
  return [header, ...rows].map((row) => `${row.map(csvField).join(',')}\n`).join('');
}

export function plainCsvNotes(network: Network): string[] {
  const { nodes, arcs } = network;
  const ofNodes = fieldsInUse(NODE_FIELDS, nodes.map(flatNode));
  const has = (...keys: string[]) => ofNodes.some(({ key }) => keys.includes(key));
  const ends = new Set(arcs.flatMap(({ from, to }) => [from, to]));
  const lost = [
    `the question (whether ${criterionText(network)}${missionText(network)})`,
    arcs.some(({ law }) => Object.values(inCells(figuresOf(law))).some(hasUnit)) &&
      'the units (its times are in hours, and its rates per hour)',
    network.name && "the network's name",
    has(...TIME_FIELDS, 'p', 'q') && "the nodes' chances and repair figures",
    has('life', 'age') && "the nodes' lives and ages",
    has('units') && "the nodes' spare units",
    network.risks && "the risks' figures",
    has('risks') && "the nodes' risks",
    has('label') && "the nodes' labels",
    has('x', 'y') && "the nodes' positions",
    ends.size < nodes.length && `${counted(nodes.length - ends.size, 'node')} with no arc`,
  ].filter(Boolean);
  const names = [...ends, ...arcs.flatMap(({ name }) => name ?? [])];
  const guarded = names.some((name) => /^"?'/.test(csvField(name)) && !name.startsWith("'"));
  return [
    `Plain CSV leaves out ${new Intl.ListFormat('en').format(lost.map(String))}.`,
    ...(guarded ? ['An apostrophe stands before each name that a spreadsheet would run as a formula.'] : []),
  ];
}
