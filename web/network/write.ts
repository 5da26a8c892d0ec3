// From a network to a file. Each format but plain CSV reopens as the same network.
import { Refusal } from '../text/refusal';
import { counted, quote } from '../text/wording';
import { flatten } from './flat';
import { writeDot } from './formats/dot';
import { hasMixedDirections, writeGraphml } from './formats/graphml';
import { writeLayercut } from './formats/layercut';
import { writeCsv } from './formats/table/own';
import { plainCsvNotes, writePlainCsv } from './formats/table/plain';
import type { Network } from './model';

const WRITERS = {
  json: writeLayercut,
  csv: writeCsv,
  'plain-csv': writePlainCsv,
  graphml: writeGraphml,
  dot: writeDot,
};

export type SavedFormat = keyof typeof WRITERS;

export const SAVED_FORMATS = Object.keys(WRITERS) as readonly SavedFormat[];

export function savedFormatNamed(name: string): SavedFormat {
  const format = SAVED_FORMATS.find((known) => known === String(name).toLowerCase());
  if (format) return format;
  throw new Refusal(`Layercut saves ${SAVED_FORMATS.join(', ')}, but not ${quote(String(name))}.`);
}

export const writeNetwork = (network: Network, format: SavedFormat): string =>
  WRITERS[format](flatten(network));

const FORMAT_NOTES: Partial<Record<SavedFormat, (network: Network) => string[]>> = {
  csv: () => ['The rows that start with # hold the nodes and the question. For pandas or R, save plain CSV.'],
  'plain-csv': plainCsvNotes,
  graphml: (network) =>
    hasMixedDirections(network)
      ? [
          'networkx reads no graph with mixed directions, so each two-way arc is written as two directed edges, marked twoWay. The two fail together.',
        ]
      : [],
};

const riskNotes = (format: SavedFormat): string[] => [
  'The figures of an arc or a node leave out its risks. A program that passes over "risks" will find the network too reliable.',
  ...(format === 'graphml' || format === 'dot'
    ? ['The figures of the risks are in an attribute of the graph, which some programs drop.']
    : []),
];

/** What another program will not find in the file, or will find in another form. */
export function writingNotes(network: Network, format: SavedFormat): string[] {
  const repaired = format === 'json' ? 0 : network.arcs.filter(({ law }) => law.kind === 'repaired').length;
  return [
    ...(FORMAT_NOTES[format]?.(network) ?? []),
    ...(network.risks && format !== 'json' ? riskNotes(format) : []),
    ...(format !== 'json' && network.arcs.some(({ law }) => law.units)
      ? ['Where an arc has "units", its figures and its capacity are those of one of them.']
      : []),
    ...(repaired > 0
      ? [
          `For ${counted(repaired, 'repairable arc')}, the chance of working is mtbf / (mtbf + mttr), and is not written as p.`,
        ]
      : []),
  ];
}
