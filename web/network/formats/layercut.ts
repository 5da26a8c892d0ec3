// Layercut's own file: JSON with a version number.
import type { Network } from '../model';
import { probabilityRank } from '../reading/columns';
import { type Format, refusalAt } from '../reading/draft';
import { isJson, jsonOf } from '../reading/json';
import { addArc, directionOf } from '../reading/json-graph';
import { judgeThirdColumn } from '../reading/third-column';
import { quoteSome } from '../wording';

export const VERSION = 1;

export const laterVersion = (version: string): string =>
  `this file is in version ${version.slice(0, 20)} of Layercut's format, and this Layercut reads version ${VERSION}. Open it in a newer Layercut.`;

const KNOWN = /^(layercut|name|source|sink|nodes|arcs|directed|label|x|y|mtbf|mttr|failureRate|column 3)$/i;

export const layercut: Format = {
  names: ['layercut'],
  title: 'Layercut JSON',
  recognises: (file) => isJson(file) && jsonOf(file).get('layercut', 'arcs') !== undefined,
  read(file, draft) {
    const root = jsonOf(file);
    const version = root.get('layercut');
    if (!version) draft.notes.push(`The file has no "layercut" version; it was read as version ${VERSION}.`);
    else if (version.toText() !== String(VERSION))
      throw refusalAt(version.place, laterVersion(version.toText()));
    const arcs = root.get('arcs');
    if (!arcs) throw refusalAt(root.place, 'a Layercut file needs a list called "arcs".');
    draft.ownFormat = true;
    for (const node of root.get('nodes')?.items() ?? []) {
      const id = node.keys.length > 0 ? (node.get('id')?.toId() ?? '') : node.toId();
      draft.declare(id, { fields: node.fields('id'), place: node.place });
    }
    const directed = directionOf(root) ?? false;
    for (const arc of arcs.items()) addArc(draft, arc, directed);
    judgeThirdColumn(draft, false);
    draft.name = root.get('name')?.toText();
    draft.source = root.get('source')?.toId();
    draft.sink = root.get('sink')?.toId();

    const names = new Set<string>();
    for (const { fields } of [...draft.nodes.values(), ...draft.arcs])
      for (const name of fields.keys()) names.add(name);
    const unknown = [...names]
      .filter((name) => probabilityRank(name) < 0)
      .concat(root.keys)
      .filter((name) => !KNOWN.test(name));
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
export function writeLayercut({ name, source, sink, nodes, arcs }: Network): string {
  const list = (items: readonly object[]) =>
    `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(',')}\n  ]`;
  const head = JSON.stringify({ layercut: VERSION, name, source, sink }, undefined, 2).slice(0, -2);
  return `${head},\n  "nodes": ${list(nodes)},\n  "arcs": ${list(arcs)}\n}\n`;
}
