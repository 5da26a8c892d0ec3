// Where the risks' names go.
import { riskCaptions } from './captions';
import { along } from './curves';
import type { Box, Point } from './geometry';
import { type Halo, halosOf } from './halos';
import type { RiskMark } from './marks';
import { type GraphScene, ROOM_FOR } from './scene';
import { MOST_LABELS, type Places, type Typesetter, touching } from './typesetter';

/** So many risks are named in any drawing: all of them, or those that the marks single out. */
const MOST_PRESSING = 6;

/** A name is tried at no more of a risk's ties and parts than this. */
const MOST_SPOTS = 6;

const urgency = ({ current, failed, cut, picked, heat = 0 }: RiskMark): number =>
  (current ? 2 : 0) + (failed || cut || picked ? 1 : 0) + heat;

/** Upon a tie that is long enough to show on both sides of the name. */
const uponTie =
  ({ ties }: Halo): Places =>
  (half) =>
    ties
      .slice(0, MOST_SPOTS)
      .filter(({ from, to }) => Math.abs(to.x - from.x) > 3 * half.x || Math.abs(to.y - from.y) > 5 * half.y)
      .flatMap((tie) => [0.5, 0.35, 0.65].map((share) => along(tie, share)));

/** Beside a tie, or else beside a part. */
function besideHalo({ ties, sleeves, discs, width }: Halo): Places {
  const [some, middles] = [ties.slice(0, MOST_SPOTS), sleeves.slice(0, MOST_SPOTS)];
  const spots = [
    ...some.map((tie) => ({ at: along(tie, 0.5), radius: 3 })),
    ...middles.map((sleeve) => ({ at: along(sleeve, 0.5), radius: width / 2 })),
    ...discs.slice(0, MOST_SPOTS),
  ];
  return function* (half: Point) {
    for (const { at, radius } of spots)
      yield* [0, 4, 6, 2, 7, 5, 1, 3].map((eighth) => touching(at, (eighth * Math.PI) / 4, radius, half));
  };
}

/** Where ties are few, other labels keep off them, so as not to pass for their names. */
export function reserveTies(scene: GraphScene, setter: Typesetter): void {
  const halos = halosOf(scene);
  if (halos.reduce((count, { ties }) => count + ties.length, 0) > MOST_PRESSING) return;
  for (const halo of halos)
    for (const tie of halo.ties)
      for (let step = 2; step < 11; step++) setter.reserve(along(tie, step / 12), 1, halo);
}

/**
 * With `pressing`, only the few risks that the marks single out in a crowded drawing; otherwise, only a roomy one's.
 * Returns where each name went, by risk.
 */
export function letterRisks(scene: GraphScene, setter: Typesetter, pressing: boolean): [number, Box][] {
  const { marks, sizes, width, height } = scene;
  const halos = halosOf(scene);
  const few = halos.length <= MOST_PRESSING;
  if (pressing === (few || sizes.room >= ROOM_FOR.risks)) return [];
  const shows = ({ x, y }: Point) => x >= 0 && y >= 0 && x <= width && y <= height;
  const wanted = halos
    .map((halo, risk) => ({ halo, risk, mark: marks.risk?.(risk) ?? {} }))
    .filter(({ mark }) => !pressing || urgency(mark) > 0.3)
    .filter(
      ({ halo }) =>
        halo.sleeves.some((each) => shows(along(each, 0.5))) || halo.discs.some(({ at }) => shows(at)),
    )
    // Among names that all have room, the one that is pointed at must not move from under the pointer.
    .sort((a, b) => (pressing ? urgency(b.mark) - urgency(a.mark) : (b.mark.heat ?? 0) - (a.mark.heat ?? 0)))
    .slice(0, pressing ? MOST_PRESSING : MOST_LABELS);
  const size = Math.max(sizes.type * 0.88, 11.5 * sizes.unit);
  return wanted.flatMap(({ halo, risk, mark }): [number, Box][] => {
    const [captions, places] = [riskCaptions(scene, risk, mark), besideHalo(halo)];
    let box: Box | undefined;
    for (const words of captions) {
      box ??= setter.place(words, size, uponTie(halo), { owner: halo, plate: true });
      box ??= setter.place(words, size, places, { owner: halo });
    }
    if (few || urgency(mark) >= 1)
      box ??= setter.place(captions.at(-1) ?? [], size, places, { insist: true });
    return box ? [[risk, box]] : [];
  });
}
