// Every minimal path and minimal cut, and the bounds that they give.
import type { MinimalSet, MinimalSets } from '../../engine/calls/exact-traces';
import { grouped } from '../../text/digits';
import { t } from '../../text/prose';
import { capital, counted } from '../../text/wording';
import { type Frame, type Lesson, type Outline, oneStep, type Quiz, type Scene } from '../framework/frame';
import { chance, cutName, numeral, pathName, product } from '../framework/notation';
import { needPath, type Subject, withinLimit } from '../framework/subject';
import { R } from '../framework/symbols';
import { at, type LessonTable, lessonRows } from '../framework/table';
import { cutPicture, pathPicture } from './set-pictures';

/** Longer lists would keep the page's own thread waiting. */
const MOST_SETS = 10_000;

const PATHS = {
  noun: 'path',
  name: pathName,
  state: 1,
  side: 'works',
  verb: 'work',
  picture: pathPicture,
} as const;
const CUTS = {
  noun: 'cut',
  name: cutName,
  state: 0,
  side: 'fails',
  verb: 'fail',
  picture: cutPicture,
} as const;

function listScene(subject: Subject, kind: typeof PATHS | typeof CUTS, sets: readonly MinimalSet[]) {
  const { noun, name, state, side, verb, picture } = kind;
  const id = `${noun}s`;
  const table: LessonTable = {
    caption: `The minimal ${id}`,
    columns: [
      { head: t`${capital(noun)}`, phase: 0 },
      { head: t`${capital(subject.noun)}s`, phase: 0 },
      { head: t`Chance that all ${verb}`, phase: 1 },
    ],
    openEnded: true,
    ...lessonRows(sets, (set, row) => [
      name(row),
      subject.set(set.coordinates),
      numeral(set.probability[side]),
    ]),
    place: (row) => ({ scene: id, row }),
  };
  const frame = (row: number, phase: number): Frame => {
    const { coordinates, probability } = at(sets, row);
    const [names, many] = [subject.names(coordinates), coordinates.length > 1];
    const shared = {
      line: state ? 0 : 1,
      picture: picture(subject, coordinates),
      table: { table, row, phase, focus: [phase + 1] },
    };
    const set = `${name(row)} = ${subject.set(coordinates, 10)}`;
    if (phase) {
      return {
        ...shared,
        sentence: many
          ? t`The whole ${noun} ${side} only if ${coordinates.length > 2 ? `all ${coordinates.length} of` : 'both'} its ${subject.noun}s ${verb}, so multiply their chances of ${verb}ing.`
          : t`The ${noun} is ${names} alone, so it ${side} just when that does.`,
        formula: t`Pr(${name(row)} ${side}) = ${many ? `${subject.factors(coordinates, state)} = ` : ''}${numeral(probability[side])}`,
        quiz: {
          kind: 'number',
          prompt: t`What is the chance that every ${subject.noun} of the ${noun} ${set} ${side}?`,
          hint: state
            ? t`They are independent: multiply their chances of working.`
            : t`The drawing shows chances of working. Take each from 1, and multiply.`,
          picture: shared.picture,
          answer: probability[side],
        },
      };
    }
    const quiz: Quiz = {
      kind: noun,
      prompt: t`Pick a minimal ${noun}${row ? ' that is not listed yet' : ''}.`,
      hint: state
        ? t`Walk from the source to the sink without visiting a node twice. Any node on the way that can fail belongs to the path.`
        : t`Draw a line that parts the source from the sink, and take what crosses it. Then leave out whatever is not needed.`,
      answer: coordinates,
      minimal: true,
      known: sets.slice(0, row).map((each) => each.coordinates),
    };
    const sentence = state
      ? t`If ${names} ${many ? 'work' : 'works'}, the source reaches the sink, whatever else fails.${many ? ' Leave out any one, and the way is broken.' : ''}`
      : t`If ${names} ${many ? 'fail' : 'fails'}, the sink is cut off, whatever else works.${many ? ' Repair any one, and there is a way through.' : ''}`;
    return { ...shared, sentence, formula: t`${set}`, quiz };
  };
  return { scene: { id, rows: sets.length, phases: 2, frame }, table };
}

function boundsScene(subject: Subject, paths: MinimalSets, cuts: MinimalSets) {
  const [path, cut] = [at(paths.sets, paths.likeliest), at(cuts.sets, cuts.likeliest)];
  const [best, worst] = [pathName(paths.likeliest), cutName(cuts.likeliest)];
  const overall = ({ sets }: MinimalSets) => at(sets, sets.length - 1).asIfIndependent;
  const each = ({ sets }: MinimalSets, side: 'works' | 'fails') =>
    product(sets.map(({ probability }) => numeral(probability[side], 4)));
  const bounds = [
    {
      from: 'The likeliest path',
      lower: true,
      value: path.probability,
      line: 2,
      sentence: t`The network works whenever ${best}, the likeliest path, does. So ${R} is at least that path’s chance.`,
      working: `Pr(${best} works)`,
      picture: pathPicture(subject, path.coordinates),
      hint: t`If this path works, so does the network. The network has other ways to work as well.`,
    },
    {
      from: 'The likeliest cut',
      lower: false,
      value: cut.probability,
      line: 2,
      sentence: t`The network fails whenever ${worst}, the likeliest cut, does. So ${R} is at most the chance that this cut survives.`,
      working: `1 − Pr(${worst} fails) = 1 − ${numeral(cut.probability.fails)}`,
      picture: cutPicture(subject, cut.coordinates),
      hint: t`The network cannot work unless this cut survives. It has other ways to fail as well.`,
    },
    {
      from: 'All cuts, as if in series',
      lower: true,
      value: overall(cuts),
      line: 3,
      sentence: t`Every cut must survive. Multiply as if they were independent. Cuts that share an arc tend to survive together, so the true ${R} can only be higher.`,
      working: each(cuts, 'works'),
      hint: t`Cuts share arcs. When one cut survives, is the next more likely to survive, or less?`,
    },
    {
      from: 'All paths, as if in parallel',
      lower: false,
      value: overall(paths),
      line: 4,
      sentence: t`One path is enough. Treat them as independent. Paths that share an arc tend to fail together, so the true ${R} can only be lower.`,
      working: `1 − ${each(paths, 'fails')}`,
      hint: t`Paths share arcs. When one path fails, is the next more likely to fail, or less?`,
    },
  ];
  const table: LessonTable = {
    caption: 'Bounds on the reliability',
    columns: [{ head: t`From` }, { head: t`${R} is`, phase: 0, given: true }, { head: t`Bound`, phase: 0 }],
    ...lessonRows(bounds, ({ from, lower, value }) => [from, lower ? 'at least' : 'at most', chance(value)]),
    place: (row) => ({ scene: 'bounds', row }),
  };
  const frame = (row: number): Frame => {
    const { from, lower, value, line, sentence, working, picture, hint } = at(bounds, row);
    return {
      line,
      sentence,
      picture,
      formula: t`${R} ${lower ? '≥' : '≤'} ${working} = ${chance(value)}`,
      table: { table, row, phase: 0, focus: [2] },
      quiz: {
        kind: 'choice',
        prompt: t`${from}, ${row < 2 ? 'taken alone, gives' : 'give'} ${chance(value)}. What sort of bound on ${R} is that?`,
        hint,
        picture,
        options: ['A lower bound', 'An upper bound'],
        answer: lower ? 0 : 1,
      },
    };
  };
  const values = (lower: boolean) =>
    bounds
      .filter((bound) => bound.lower === lower)
      .map(({ value }) => value)
      .sort((a, b) => a.works - b.works || b.fails - a.fails);
  const scene: Scene = { id: 'bounds', rows: bounds.length, frame };
  return { scene, table, low: at(values(true), 1), high: at(values(false), 0) };
}

export const pathsCuts: Lesson = {
  id: 'paths-cuts',
  title: 'Paths and cuts',
  motivation: 'In how many ways can the network work, and in how many can it fail?',
  idea: [
    t`A path is a set of arcs that is enough for the source to reach the sink. A cut is a set whose failure is enough to stop it. Either is minimal if it has no arc to spare.`,
    t`The network works just when some minimal path works, and fails just when some minimal cut fails. Each list describes it completely, and each gives quick bounds on ${R}.`,
  ],
  algorithm: [
    t`List the minimal paths, shortest first.`,
    t`List the minimal cuts, smallest first.`,
    t`One path bounds ${R} from below, and one cut from above.`,
    t`All cuts, as if in series, bound ${R} from below.`,
    t`All paths, as if in parallel, bound ${R} from above.`,
  ],
  mostCoordinates: 40,
  limit: `Up to 40 arcs and failing nodes, and ${grouped(MOST_SETS)} minimal paths or cuts.`,

  script(subject) {
    needPath(subject);
    const { core, packed } = subject;
    const paths = withinLimit(() => core.minimalPaths(packed, MOST_SETS));
    const cuts = withinLimit(() => core.minimalCuts(packed, MOST_SETS));
    const [pathList, cutList] = [listScene(subject, PATHS, paths.sets), listScene(subject, CUTS, cuts.sets)];
    const bounds = boundsScene(subject, paths, cuts);
    const [path, cut] = [at(paths.sets, 0).coordinates, at(cuts.sets, 0).coordinates];
    const shared = path.filter((coordinate) => cut.includes(coordinate));
    const counts = `${counted(paths.sets.length, 'minimal path')} and ${counted(cuts.sets.length, 'minimal cut')}`;
    const scenes: Outline = [
      'Paths',
      pathList.scene,
      'Cuts',
      cutList.scene,
      oneStep('meet', () => ({
        sentence: t`That is all: ${counts}. Every cut must break every path, so the two always meet. Here ${pathName(0)} meets ${cutName(0)} in ${subject.names(shared)}.`,
        formula: t`${pathName(0)} ∩ ${cutName(0)} = ${subject.set(shared, 8)}`,
        picture: { path, cut, current: shared },
        table: { table: cutList.table },
      })),
      'Bounds',
      bounds.scene,
    ];
    const summary = (): Frame => ({
      sentence: t`Paths and cuts pin ${R} between two bounds${subject.exact && `; the exact value is ${chance(subject.exact)}`}. To get ${R} itself from the paths, we must allow for their overlaps.`,
      formula: t`${chance(bounds.low)} ≤ ${R} ≤ ${chance(bounds.high)}`,
      table: { table: bounds.table },
    });
    const results = [
      { label: t`The best lower bound`, value: chance(bounds.low) },
      { label: t`The best upper bound`, value: chance(bounds.high) },
    ];
    return { scenes, summary, tables: [pathList.table, cutList.table, bounds.table], worksheet: { results } };
  },
};
