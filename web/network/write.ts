// From a network to a file. Each format reopens as the same network.
import { writeDot } from './formats/dot';
import { writeGraphml } from './formats/graphml';
import { writeLayercut } from './formats/layercut';
import { writeCsv } from './formats/table/own';
import type { Network } from './model';

/** By file extension. */
const WRITERS = { json: writeLayercut, csv: writeCsv, graphml: writeGraphml, dot: writeDot };

export type SavedFormat = keyof typeof WRITERS;

export const writeNetwork = (network: Network, format: SavedFormat): string => WRITERS[format](network);
