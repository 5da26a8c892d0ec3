// CSV for other programs: a header and a row an arc, and nothing else.
import { csvField } from '../../../text/table-text';
import { counted } from '../../../text/wording';
import { ARC_FIELDS, fieldsInUse, fieldTexts, NODE_FIELDS } from '../../fields';
import { amountOf, hasUnit } from '../../figure';
import { type FlatArc, type FlatNetwork, flatNode } from '../../flat';
import { FIGURE_FIELDS, figuresOf } from '../../law';
import type { Network } from '../../model';
import { criterionText, missionText } from '../../question';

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
function inHours(arc: FlatArc): FlatArc {
  const numbers = FIGURE_FIELDS.flatMap((field) =>
    hasUnit(arc[field]) ? [[field, amountOf(arc[field])]] : [],
  );
  return { ...arc, ...Object.fromEntries(numbers) };
}

export function writePlainCsv({ arcs }: FlatNetwork): string {
  const used = fieldsInUse(ARC_FIELDS, arcs).filter(({ key }) => key !== 'p');
  const rows = aligned(arcs)
    .map(inHours)
    .map((arc) => {
      const texts = fieldTexts(used, arc);
      const p = String(arc.p ?? '');
      return [arc.from, arc.to, p, String(Boolean(arc.directed)), ...used.map(({ key }) => texts[key] ?? '')];
    });
  const header = ['from', 'to', 'p', 'directed', ...used.map(({ key }) => key)];
  return [header, ...rows].map((row) => `${row.map(csvField).join(',')}\n`).join('');
}

export function plainCsvNotes(network: Network): string[] {
  const { nodes, arcs } = network;
  const ofNodes = fieldsInUse(NODE_FIELDS, nodes.map(flatNode));
  const has = (...keys: string[]) => ofNodes.some(({ key }) => keys.includes(key));
  const ends = new Set(arcs.flatMap(({ from, to }) => [from, to]));
  const lost = [
    `the question (whether ${criterionText(network)}${missionText(network)})`,
    arcs.some(({ law }) => Object.values(figuresOf(law)).some(hasUnit)) &&
      'the units (its times are in hours, and its rates per hour)',
    network.name && "the network's name",
    has(...FIGURE_FIELDS) && "the nodes' chances and repair figures",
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
