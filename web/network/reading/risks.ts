// Joins the risks that a file lists to the arcs and nodes that name them, whatever its format.
import { quoteSome } from '../../text/wording';
import { amountOf } from '../figure';
import { UNSTATED } from '../law';
import { checkRiskCount } from '../limits';
import type { Network, Risk } from '../model';
import type { PartList } from '../parts';
import { unknownRiskText } from '../risks';
import { type Draft, midSentence, refusalAt } from './draft';

const strikesMostly = ({ law }: Risk): boolean =>
  law.kind === 'chance' && law.field === 'p' && amountOf(law.figure) < 0.5;

/** In Layercut's own format a risk that is not listed is a slip. Elsewhere it is one whose figure is still to come. */
export function withListedRisks(
  parts: Pick<Network, 'nodes' | 'arcs'>,
  listed: readonly Risk[],
  draft: Draft,
): Pick<Network, PartList> {
  if (listed.length + draft.riskMentions.size === 0) return parts;
  const members = [...parts.arcs, ...parts.nodes];
  checkRiskCount(
    0,
    members.reduce((count, { risks = [] }) => count + risks.length, 0),
  );
  const named = new Set(members.flatMap(({ risks = [] }) => risks));
  const made = [...draft.madeRisks].flatMap(([id, law]) => (named.has(id) ? { id, law } : []));
  const risks = [...listed, ...made];
  const known = new Set(risks.map(({ id }) => id));
  for (const [id, place] of draft.riskMentions) {
    if (known.has(id) || !named.has(id)) continue;
    if (draft.ownFormat) throw refusalAt(place, unknownRiskText(id, [...known]));
    if (!draft.blanks.risks?.unstated)
      draft.blanks.risks = { ...draft.blanks.risks, unstated: midSentence(place) };
    risks.push({ id, law: UNSTATED });
  }
  checkRiskCount(risks.length, 0);
  const idle = [...known].filter((id) => !named.has(id));
  if (idle.length > 0)
    draft.cautions.push(
      `No arc or node names the ${idle[1] === undefined ? 'risk' : 'risks'} ${quoteSome(idle)}, so nothing fails with ${idle[1] === undefined ? 'it' : 'them'}.`,
    );
  const likely = listed.filter(strikesMostly).map(({ id }) => id);
  if (likely.length > 0)
    draft.cautions.push(
      `A risk's p is the chance that it does not strike, and is under a half for ${quoteSome(likely)}. Give the chance that it strikes as q.`,
    );
  return risks.length > 0 ? { ...parts, risks } : parts;
}
