// What tells two pieces of work of one name apart, such as the copies that two tabs leave.
import type { Network } from '../../network/model';
import { criterionText, missionText } from '../../network/question';
import { changesFrom } from '../../report/changes';
import { counted } from '../../text/wording';
import { networkIn, type SavedWork } from '../state/saved-work';

/** Larger pieces would take too long to read just for a list. */
const MOST_ARCS = 5000;

const questionOf = (network: Network): string => criterionText(network) + missionText(network);

function newName(own: Network, other: Network): string | undefined {
  const names = ({ nodes, arcs }: Network) => [
    ...nodes.map(({ label }) => label),
    ...arcs.map(({ name }) => name),
  ];
  const theirs = new Set(names(other));
  return names(own).find((name) => name !== undefined && !theirs.has(name));
}

/** The first thing that this piece has and the other does not. */
export function differenceOf(piece: SavedWork, namesake: SavedWork): string | undefined {
  if (Math.max(piece.arcs, namesake.arcs) > MOST_ARCS) return undefined;
  const [own, other] = [networkIn(piece), networkIn(namesake)];
  if (!own || !other) return undefined;
  const [first, ...rest] = changesFrom(other, own);
  if (first) {
    const words = first.part === undefined ? `no ${first.name}` : `${first.name}: ${first.figures}`;
    return `This one has ${words}${rest.length > 0 ? `, and ${counted(rest.length, 'more difference')}` : ''}`;
  }
  if (questionOf(own) !== questionOf(other)) return `This one asks whether ${questionOf(own)}`;
  const name = newName(own, other);
  if (name !== undefined) return `This one has ${name}`;
  if (piece.study?.costs !== namesake.study?.costs)
    return `This one has ${piece.study?.costs ? 'its own' : 'no'} costs`;
  return 'This one differs only in its drawing or order';
}
