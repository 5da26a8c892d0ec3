// Layercut's own file: JSON with a version number.

import { quoteSome } from '../../text/wording';
import { fieldsInUse, NETWORK_FIELDS, stated, VERSION, versionOf } from '../fields';
import { parseFrame } from '../map-frame';
import type { Network } from '../model';
import { type Format, type Place, QUESTION_KEYS, refusalAt } from '../reading/draft';
import { isJson, jsonOf } from '../reading/json';
import { addArc, directionOf, listedArcs } from '../reading/json-graph';
import { judgeThirdColumn } from '../reading/third-column';

/** Refuses a version that this Layercut does not know. */
export function checkVersion(version: string, place: Place): void {
  if (Number.isInteger(Number(version)) && Number(version) >= 1 && Number(version) <= VERSION) return;
  throw refusalAt(
    place,
    `this file is in version ${version.slice(0, 20)} of Layercut's format, and this Layercut reads up to version ${VERSION}. Open it in a newer Layercut.`,
  );
}

const KNOWN = new Set([
  ...NETWORK_FIELDS.map(({ key }) => key.toLowerCase()),
  'layercut',
  'nodes',
  'arcs',
  'directed',
]);

export const layercut: Format = {
  names: ['layercut'],
  title: 'Layercut JSON',
  recognises: (file) => isJson(file) && jsonOf(file).get('layercut', 'arcs') !== undefined,
  read(file, draft) {
    const root = jsonOf(file);
    const version = root.get('layercut');
    if (!version) draft.notes.push(`The file has no "layercut" version; it was read as version ${VERSION}.`);
    else checkVersion(version.toText(), version.place);
    const arcs = root.get('arcs');
    if (!arcs) throw refusalAt(root.place, 'a Layercut file needs a list called "arcs".');
    draft.ownFormat = true;
    for (const node of root.get('nodes')?.items() ?? []) {
      const id = node.keys.length > 0 ? (node.get('id')?.toId() ?? '') : node.toId();
      draft.declare(id, { fields: node.fields('id'), place: node.place });
    }
    const directed = directionOf(root) ?? false;
    for (const [arc, name] of listedArcs(arcs)) addArc(draft, arc, directed, { name });
    judgeThirdColumn(draft, false);
    draft.name = root.get('name')?.toText();
    draft.source = root.get('source')?.toId();
    draft.sink = root.get('sink')?.toId();
    const frame = ['west', 'north', 'xperdegree', 'yperdegree'].map((key) =>
      root.get('map')?.get(key)?.toText(),
    );
    draft.map = parseFrame(frame.join(' '));
    for (const key of QUESTION_KEYS) {
      const value = root.get(key.toLowerCase());
      if (value) draft.ask(key, value.toText());
    }

    const unknown = root.keys.filter((name) => !KNOWN.has(name.toLowerCase()));
    if (unknown.length > 0)
      draft.notes.push(`These fields are no part of the format: ${quoteSome(unknown)}.`);
    const unlisted = new Set(
      draft.arcs.flatMap((arc) => [arc.from, arc.to]).filter((id) => !draft.nodes.has(id)),
    );
    if (draft.nodes.size > 0 && unlisted.size > 0) {
      draft.notes.push(`Added the nodes that only arcs name: ${quoteSome([...unlisted])}.`);
    }
  },
};

/** One node or arc a line, so that the file is easy to edit and to compare. */
export function writeLayercut(network: Network): string {
  const list = (parts: Network['nodes' | 'arcs']) =>
    `[${parts.map((part) => `\n    ${JSON.stringify(stated(part))}`).join(',')}\n  ]`;
  const members = [
    ['layercut', versionOf(network)],
    ...fieldsInUse(NETWORK_FIELDS, [network]).map(({ key }) => [key, JSON.stringify(network[key])]),
    ['nodes', list(network.nodes)],
    ['arcs', list(network.arcs)],
  ];
  return `{\n${members.map(([key, value]) => `  "${key}": ${value}`).join(',\n')}\n}\n`;
}
