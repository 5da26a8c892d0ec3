// Edits of a network's risks. After each, no part names a risk that is gone, and no two risks have one id.
import { namesIn } from '../../network/columns/risks/names';
import { correspond, withRiskIds } from '../../network/correspondence';
import { gapsOf } from '../../network/gaps';
import { changedLaw, type Figures, figuresOf, lawOf, type TypedFigures, UNSTATED } from '../../network/law';
import { checkRiskCount } from '../../network/limits';
import type { Member, Network, Risk } from '../../network/model';
import { type PartNumber, partNumber } from '../../network/parts';
import { groupedBy } from '../../network/plumbing';
import { membersOf, risksOf } from '../../network/risks';
import { Refusal } from '../../text/refusal';
import { quote } from '../../text/wording';
import { folded } from '../graph/search';

function withRisks({ risks: _, ...network }: Network, risks: readonly Risk[]): Network {
  const mentions = [...network.arcs, ...network.nodes].reduce(
    (sum, part) => sum + (part.risks?.length ?? 0),
    0,
  );
  checkRiskCount(risks.length, mentions);
  return risks.length > 0 ? { ...network, risks } : network;
}

/** The very same part, if those are its risks already. */
function naming<Part extends Member>(part: Part, ids: readonly string[] = []): Part {
  const { risks = [], ...rest } = part;
  if (risks.length === ids.length && risks.every((id, at) => id === ids[at])) return part;
  return (ids.length > 0 ? { ...rest, risks: ids } : rest) as Part;
}

const namedIn = ({ arcs, nodes }: Network): Set<string> =>
  new Set([...arcs, ...nodes].flatMap(({ risks = [] }) => risks));

/** After an edit of arcs and nodes: a new name is a new risk without figures, and a risk goes with its last part. */
export function withRisksInStep(before: Network, after: Network): Network {
  const [was, is] = [namedIn(before), namedIn(after)];
  const kept = risksOf(after).filter(({ id }) => is.has(id) || !was.has(id));
  for (const { id } of kept) is.delete(id);
  if (is.size === 0 && kept.length === risksOf(after).length) return after;
  return withRisks(after, [...kept, ...[...is].map((id) => ({ id, law: UNSTATED }))]);
}

/** Where rows were written over with other ends, each risk stays with its arc, and not with its row. */
export function withRisksFollowing(
  before: Network,
  after: Network,
  isGiven: (arc: number) => boolean,
): Network {
  if (!before.risks) return after;
  const { part } = correspond(before, after);
  const earlier = new Map(
    before.arcs.map(({ risks }, index) => [part(partNumber(before, 'arc', index)), risks]),
  );
  const arcs = after.arcs.map((arc, index) =>
    isGiven(index) ? arc : naming(arc, earlier.get(partNumber(after, 'arc', index))),
  );
  return { ...after, arcs };
}

/**
 * Reads cells that list risks, as a file's are read. A name that differs from a risk's only in case, accents or spaces
 * is that risk, and so is a number that ends the name of one alone, as 7 does "Duct 7".
 */
export function riskReader(network: Network): (text: string) => string[] | undefined {
  const ids = new Set(risksOf(network).map(({ id }) => id));
  const numbered = [...groupedBy(ids, (id) => / (\d+)$/.exec(id)?.[1])];
  const alike = new Map([
    ...numbered.flatMap(([number, [id, other]]) =>
      number && other === undefined ? [[number, id] as const] : [],
    ),
    ...[...ids].map((id) => [folded(id), id] as const),
  ]);
  // Folding drops spaces, and "1 2" is no way to write 12.
  const isKnown = (name: string) => ids.has(name) || (/\p{L}/u.test(name) && alike.has(folded(name)));
  const idOf = (name: string) => {
    if (!alike.has(folded(name))) alike.set(folded(name), name);
    return ids.has(name) ? name : (alike.get(folded(name)) ?? name);
  };
  return (text) => {
    const read = new Set(namesIn(text, isKnown).map(idOf));
    return read.size > 0 ? [...read] : undefined;
  };
}

/** As JSON, where the ids would not be read back from a plain list. */
export function risksCell({ risks = [] }: Member): string {
  const plain = risks.join(', ');
  const read = namesIn(plain, (name) => risks.includes(name));
  return read.length === risks.length && read.every((id, at) => id === risks[at])
    ? plain
    : JSON.stringify(risks);
}

export function setNodeRisks(network: Network, index: number, text: string): Network {
  const ids = riskReader(network)(text);
  const nodes = network.nodes.map((node, at) => (at === index ? naming(node, ids) : node));
  return withRisksInStep(network, { ...network, nodes });
}

/** These arcs and nodes, and no others. Without any, the risk is deleted. */
export function setMembers(network: Network, index: number, members: readonly PartNumber[]): Network {
  const [risks, chosen] = [risksOf(network), new Set(members)];
  const id = risks[index]?.id;
  if (id === undefined) return network;
  const updated = <Part extends Member>(kind: 'arc' | 'node', parts: readonly Part[]) =>
    parts.map((part, at) => {
      const own = part.risks ?? [];
      if (!chosen.has(partNumber(network, kind, at)))
        return naming(
          part,
          own.filter((other) => other !== id),
        );
      return own.includes(id) ? part : naming(part, [...own, id]);
    });
  const next = { ...network, arcs: updated('arc', network.arcs), nodes: updated('node', network.nodes) };
  return withRisks(next, members.length > 0 ? risks : risks.toSpliced(index, 1));
}

export const deleteRisk = (network: Network, index: number): Network => setMembers(network, index, []);

export function leaveRisk(network: Network, index: number, member: PartNumber): Network {
  const others = membersOf(network)[index]?.filter((part) => part !== member) ?? [];
  return setMembers(network, index, others);
}

/** Adds a risk as the last, named with the lowest free number, and without figures. */
export function addRisk(network: Network, members: readonly PartNumber[]): Network {
  const risks = risksOf(network);
  const taken = new Set(risks.map(({ id }) => folded(id)));
  let number = 1;
  while (taken.has(`r${number}`)) number++;
  return setMembers(
    { ...network, risks: [...risks, { id: `R${number}`, law: UNSTATED }] },
    risks.length,
    members,
  );
}

export function renameRisk(network: Network, index: number, typed: string): Network {
  const [risks, id] = [risksOf(network), typed.trim()];
  if (id === '') throw new Refusal('A risk needs a name.');
  const namesake = risks.find((risk, at) => at !== index && folded(risk.id) === folded(id));
  if (namesake) throw new Refusal(`Another risk is called ${quote(namesake.id)}.`);
  return withRiskIds(network, new Map([[risks[index]?.id ?? id, id]]));
}

function changedRisks(network: Network, change: (risk: Risk, index: number) => Risk['law']): Network {
  const risks = risksOf(network).map((risk, index) => {
    const law = change(risk, index);
    return law === risk.law ? risk : { ...risk, law };
  });
  return withRisks(network, risks);
}

/** Without an index, every risk. */
export const setRiskFigures = (network: Network, figures: TypedFigures, index?: number): Network =>
  changedRisks(network, ({ law }, at) => ((index ?? at) === at ? changedLaw(law, figures) : law));

/** Gives figures to the risks that have none. One that has an MTTR already keeps it. */
export function withMissingRiskFigures(network: Network, figures: Figures): Network {
  const lacking = new Set(
    gapsOf(network).find(({ of, lacks }) => of === 'risks' && lacks === 'figure')?.parts,
  );
  return changedRisks(network, ({ law }, at) =>
    lacking.has(at) ? lawOf({ ...figures, ...figuresOf(law) }) : law,
  );
}
