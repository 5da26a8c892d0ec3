// Layercut's own file: JSON with a version number.

import { nearestName } from '../../text/nearest';
import { quote, quoteSome } from '../../text/wording';
import { ARC_FIELDS, fieldsInUse, NETWORK_FIELDS, NODE_FIELDS, RISK_FIELDS, VERSION } from '../fields';
import type { FlatNetwork } from '../flat';
import { parseFrame } from '../map-frame';
import { type Fields, type Format, type Item, type Place, QUESTION_KEYS, refusalAt } from '../reading/draft';
import { isJson, jsonOf } from '../reading/json';
import { addArc, directionOf, listedArcs } from '../reading/json-graph';
import { readOwnRisks } from '../reading/own-risks';
import { judgeThirdColumn } from '../reading/third-column';
import { meaningOf } from '../words/headings';
import { namesRisks } from '../words/risk-headings';

/** Refuses a version that this Layercut does not know. */
export function checkedVersion(version: string, place: Place): number {
  if (Number.isInteger(Number(version)) && Number(version) >= 1 && Number(version) <= VERSION)
    return Number(version);
  throw refusalAt(
    place,
    `this file is in version ${version.slice(0, 20)} of Layercut's format, and this Layercut reads up to version ${VERSION}. Open it in a newer Layercut.`,
  );
}

/** The version of Layercut's that wrote a graph with these attributes, if one did. Versions 1 and 2 leave no mark. */
export function ownVersion(attributes: Fields, place: Place, unmarked: boolean): number | undefined {
  const mark = attributes.get('layercut');
  if (mark !== undefined) return checkedVersion(mark, place);
  return unmarked ? 2 : undefined;
}

const KNOWN = {
  root: [...NETWORK_FIELDS.map(({ key }) => key), 'layercut', 'nodes', 'arcs', 'risks', 'directed'],
  arcs: [...ARC_FIELDS.map(({ key }) => key), 'directed'],
  nodes: NODE_FIELDS.map(({ key }) => key),
  risks: RISK_FIELDS.map(({ key }) => key),
};

/** A field that is all but one of the format's was meant as that one, and the answer would be wrong without it. */
function refuseSlips(items: Iterable<Item>, known: readonly string[]): void {
  const seen = new Set(known.map((name) => name.toLowerCase()));
  for (const { fields, place } of items) {
    for (const name of fields.keys()) {
      const isNew = seen.size < seen.add(name.toLowerCase()).size;
      if (isNew && known.includes('units') && /^spares?$/i.test(name))
        throw refusalAt(
          place,
          `the format has no field ${quote(name)}. Count them among "units", and set "standby" if they do not age.`,
        );
      const near = isNew && nearestName(name, known, 1 / 3);
      if (near && !meaningOf(name))
        throw refusalAt(place, `the format has no field ${quote(name)}. Did you mean "${near}"?`);
    }
  }
}

export const layercut: Format = {
  names: ['layercut'],
  title: 'Layercut JSON',
  recognises: (file) => isJson(file) && jsonOf(file).get('layercut', 'arcs') !== undefined,
  read(file, draft) {
    const root = jsonOf(file);
    const version = root.get('layercut');
    if (!version) draft.notes.push(`The file has no "layercut" version; it was read as version ${VERSION}.`);
    draft.version = version ? checkedVersion(version.toText(), version.place) : VERSION;
    const arcs = root.get('arcs');
    if (!arcs) throw refusalAt(root.place, 'a Layercut file needs a list called "arcs".');
    for (const node of root.get('nodes')?.items() ?? []) {
      const id = node.keys.length > 0 ? (node.get('id')?.toId() ?? '') : node.toId();
      draft.declare(id, { fields: node.fields('id'), place: node.place });
    }
    const directed = directionOf(root) ?? false;
    for (const [arc, name] of listedArcs(arcs)) addArc(draft, arc, directed, { name });
    judgeThirdColumn(draft, false);
    const risks = root.get('risks');
    // Earlier versions left the word free for remarks. A list of risks with ids is no remark, whatever the version says.
    const listsRisks = risks?.isList && [...risks.items()].some((risk) => risk.get('id'));
    if (draft.version >= 3 || listsRisks) readOwnRisks(risks ? [risks] : [], draft);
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

    const unknown = root.keys.filter(
      (name) => !KNOWN.root.some((each) => each.toLowerCase() === name.toLowerCase()),
    );
    if (draft.version >= 3) {
      refuseSlips([{ fields: new Map(unknown.map((name) => [name, ''])), place: root.place }], KNOWN.root);
      const [name, member] =
        root.members().find(([key, { value }]) => unknown.includes(key) && typeof value === 'object') ?? [];
      // A remark is harmless, but a list or an object that is passed over may be a part of the model.
      const advice = namesRisks(name ?? '') && 'Did you mean "risks"?';
      if (member && (version || advice))
        throw refusalAt(
          member.place,
          `the format has no field ${quote(name ?? '')}. ${advice ?? 'Delete it.'}`,
        );
      refuseSlips(draft.arcs, KNOWN.arcs);
      refuseSlips(draft.nodes.values(), KNOWN.nodes);
      refuseSlips(draft.risks.values(), KNOWN.risks);
    }
    if (unknown.length > 0)
      draft.cautions.push(`These fields are no part of the format: ${quoteSome(unknown)}.`);
    const unlisted = [...draft.ends()].filter((id) => !draft.nodes.has(id));
    if (draft.nodes.size > 0 && unlisted.length > 0) {
      draft.notes.push(`Added the nodes that only arcs name: ${quoteSome(unlisted)}.`);
    }
  },
};

/** One node or arc a line, so that the file is easy to edit and to compare. */
export function writeLayercut(network: FlatNetwork): string {
  const list = (parts: readonly object[]) =>
    `[${parts.map((part) => `\n    ${JSON.stringify(part)}`).join(',')}\n  ]`;
  const members = [
    ['layercut', VERSION],
    ...fieldsInUse(NETWORK_FIELDS, [network]).map(({ key }) => [key, JSON.stringify(network[key])]),
    ...(network.risks ? [['risks', list(network.risks)]] : []),
    ['nodes', list(network.nodes)],
    ['arcs', list(network.arcs)],
  ];
  return `{\n${members.map(([key, value]) => `  "${key}": ${value}`).join(',\n')}\n}\n`;
}
