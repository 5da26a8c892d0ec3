import { inspect } from '../analysis/inspect';
import { nameOfNode } from '../network/names';
import { type Command, JSON_FLAG } from './command';
import { withEngine } from './engine';
import { loadOnlyNetwork, NETWORK_FLAGS } from './load';
import { say, sayColumns, sayJson, warn } from './terminal';

const MOST_ITEMS = 8;
const MOST_LAYERS = 200;

function setText(items: string[]): string {
  const rest = items.length > MOST_ITEMS ? `, … ${items.length} in all` : '';
  return `{${items.slice(0, MOST_ITEMS).join(', ')}${rest}}`;
}

const cutText = (arcs: number[] | undefined): string => (arcs ? setText(arcs.map((arc) => `a${arc}`)) : '');

export const inspectCommand: Command = {
  operands: 'NETWORK',
  summary: 'show the size, layers, layer-cuts and super-cut',
  flags: { ...NETWORK_FLAGS, ...JSON_FLAG },
  async run(args) {
    const { network, notes } = await loadOnlyNetwork(args);
    const found = await withEngine(({ core }) => inspect(core, network));
    warn(found.warnings);
    if (args.has('json')) return sayJson({ ...found, warnings: [...notes, ...found.warnings] });
    const name = (id: string) => nameOfNode(network, id);
    sayColumns([
      ['Nodes', String(found.nodes)],
      ['Arcs', String(found.arcs)],
      ...(found.risks ? [['Risks', String(found.risks)]] : []),
      ['Source', name(found.source)],
      ['Sink', name(found.sink)],
      ['Super-cut', found.superCut.length > 0 ? cutText(found.superCut) : 'none'],
    ]);
    say('');
    const rows = found.layers
      .slice(0, MOST_LAYERS)
      .map((layer, index) => [String(index + 1), setText(layer.map(name)), cutText(found.layerCuts[index])]);
    sayColumns([['i', 'Layer', 'Layer-cut'], ...rows]);
    if (found.layers.length > MOST_LAYERS) say(`… ${found.layers.length} layers in all; --json gives them.`);
  },
};
