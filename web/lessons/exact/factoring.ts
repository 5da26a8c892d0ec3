// Factoring: split on one arc, solve the two smaller networks, and weigh their answers.
import type { FactoringCase, FactoringPivot, SmallerNetwork } from '../../engine/calls/exact-traces';
import { grouped } from '../../text/digits';
import { joined, type Text, t } from '../../text/prose';
import { counted } from '../../text/wording';
import type { Frame, Lesson, Outline, Picture } from '../framework/frame';
import { chance, numeral } from '../framework/notation';
import { needPath, type Subject, TooLarge, withinLimit } from '../framework/subject';
import { P, R } from '../framework/symbols';
import { at, type LessonTable, lessonRows, type Place } from '../framework/table';
import { practiceNetwork } from '../practice/practice-network';
import { FactoringWalk, networkName } from './factoring-walk';
import { placesOf, sentences } from './reduction-steps';
import { drawn, drawnNode, nameOfArc, namesOfArcs, working } from './reductions';

/** A larger tree would keep the page's own thread waiting. */
const MOST_NETWORKS = 1000;
const [SPLIT, WORKS, FAILS, REDUCE, JOIN] = [0, 1, 2, 3, 4];

const valueName = (id: number): Text => (id ? t`${R}(${networkName(id)})` : t`${R}`);

function pivotPicture(walk: FactoringWalk, id: number, { arc, node }: FactoringPivot): Picture {
  const left = walk.left(id);
  const lit = arc === undefined ? { newest: [drawnNode(left, node ?? 0)] } : { current: [arc] };
  return { derived: drawn(walk.subject, left), ...lit };
}

function splitFrame(walk: FactoringWalk, id: number, pivot: FactoringPivot, place: Place): Frame {
  const [left, { pivots }] = [walk.left(id), at(walk.cases, id)];
  const name = walk.pivotName(id, pivot);
  const earlier = walk.forks
    .slice(0, walk.forks.indexOf(id))
    .map((fork) => at(walk.cases, fork).pivot?.number);
  const options = pivots.map((each) => ({
    name: walk.pivotName(id, each),
    arc: each.arc,
    node: each.node === undefined ? undefined : drawnNode(left, each.node),
    chosen: each.number === pivot.number,
    keys: { pivots: [...earlier, each.number].join('.') },
  }));
  const { works, fails } = pivot.probability;
  return {
    line: SPLIT,
    sentence: t`Split ${id ? networkName(id) : `the network, ${networkName(id)},`} on ${name}: either it works or it has failed.${options.length > 1 ? t` You may pick another. The tree changes, but ${R} does not.` : undefined}`,
    formula: t`${valueName(id)} = ${numeral(works)} × ${R}(${name} works) + ${numeral(fails)} × ${R}(${name} failed)`,
    picture: { ...pivotPicture(walk, id, pivot), choice: { label: 'Split on', options, place } },
  };
}

function makeFrame(walk: FactoringWalk, id: number): Frame {
  const { merged } = at(walk.cases, id);
  const { parent, pivot, name, works } = walk.origin(id);
  const [picture, here] = [{ derived: drawn(walk.subject, walk.made(id)) }, networkName(id)];
  const line = works ? WORKS : FAILS;
  if (pivot.arc === undefined) {
    const sentence = works
      ? t`Suppose that ${name} works. In ${here} it can no longer fail.`
      : t`Suppose that ${name} has failed. Delete it with all its arcs, and call what is left ${here}.`;
    return { line, sentence, picture };
  }
  const before = walk.left(parent);
  const arc = at(before.arcs, pivot.arc);
  const endFails = before.nodes.some(
    ({ node, probability }) => [arc.from, arc.to].includes(node) && probability.fails > 0,
  );
  const kept = endFails
    ? 'A node at its end can still fail, so its ends must not be merged'
    : 'It is one-way, and merging its ends would open the way back';
  const safe = arc.directed
    ? ` It is one-way, but no path goes back ${arc.from === before.source ? 'into the source' : 'out of the sink'}.`
    : '';
  const sentence = !works
    ? t`Now suppose that ${name} has failed. Delete it, and call what is left ${here}.`
    : merged
      ? t`Suppose that ${name} works. Then its two ends are as good as one node: merge them, and call the result ${here}.${safe}`
      : t`Suppose that ${name} works. ${kept}. So in ${here} it stays, with ${P} = 1.`;
  return {
    line,
    sentence,
    picture: works && !merged ? { ...picture, current: [pivot.arc] } : picture,
    quiz: {
      kind: 'choice',
      prompt: t`Suppose that ${name} ${works ? 'works' : 'has failed'}. What gives the simplest network for this case?`,
      hint: t`The new network must have just the paths that the old one has in this case. Mind one-way arcs, and nodes that can fail.`,
      picture: pivotPicture(walk, parent, pivot),
      options: ['Merge its ends', 'Delete it', 'Keep it, with p = 1'],
      answer: works ? (merged ? 0 : 2) : 1,
    },
  };
}

function outcome({ arcs, source, sink, value }: SmallerNetwork, name: string): string {
  if (!value) return 'Now no rule fits, so we must split again.';
  if (arcs.length) return `One arc is left, so ${name} is solved.`;
  return source === sink
    ? `In ${name} the sink is sure to be reached.`
    : `In ${name} no way to the sink is left.`;
}

function reduceFrame(walk: FactoringWalk, id: number, done: number): Frame {
  const { subject } = walk;
  const {
    reduced: { networks, reductions },
    pivot,
    value,
  } = at(walk.cases, id);
  const [after, reduction, name] = [at(networks, done), reductions[done - 1], networkName(id)];
  const isLast = done === reductions.length;
  const said: Text[] = [];
  const equals: Text[] = isLast && !pivot ? [valueName(id)] : [];
  if (reduction) {
    const { rule, taken, made } = reduction;
    const before = at(networks, done - 1);
    if (made) equals.push(t`${P}(${nameOfArc(subject, made)})`, t`${working(reduction, before)}`);
    if (made && rule !== 'terminals')
      said.push(
        t`Reduce ${name}: ${namesOfArcs(subject, taken)} are in ${rule}, and become ${nameOfArc(subject, made)}.`,
      );
    else said.push(...sentences(subject, reduction, before));
  }
  if (isLast) said.push(t`${outcome(after, name)}`);
  return {
    line: REDUCE,
    sentence: joined(said, ' '),
    formula: equals.length
      ? t`${joined(equals, ' = ')} = ${chance(reduction?.made?.probability ?? value)}`
      : undefined,
    picture: {
      derived: drawn(subject, after),
      current: placesOf(after, reduction?.made ? [reduction.made] : []),
    },
    quiz: !pivot &&
      done <= 1 && {
        kind: 'number',
        prompt: t`What is the reliability of this network, ${name}?`,
        hint: t`In series, multiply the chances of working. In parallel, multiply the chances of failing.`,
        picture: { derived: drawn(subject, walk.made(id)) },
        answer: value.works,
        ahead: reductions.length - done,
      },
  };
}

function weighed(cases: readonly FactoringCase[], id: number): string {
  const { pivot, children } = at(cases, id);
  const chances = pivot ? [pivot.probability.works, pivot.probability.fails] : [];
  return chances
    .map((weight, side) => `${numeral(weight)} × ${numeral(at(cases, at(children, side)).value.works)}`)
    .join(' + ');
}

function joinFrame(walk: FactoringWalk, id: number, pivot: FactoringPivot): Frame {
  const { value, children } = at(walk.cases, id);
  const [name, picture] = [walk.pivotName(id, pivot), pivotPicture(walk, id, pivot)];
  const [works, failed] = children.map((child) => numeral(at(walk.cases, child).value.works));
  return {
    line: JOIN,
    sentence: t`Both cases of ${name} are solved. Weigh each by its chance, and add.`,
    formula: t`${valueName(id)} = ${weighed(walk.cases, id)} = ${chance(value)}`,
    picture,
    quiz: {
      kind: 'number',
      prompt: t`The reliability is ${works} if ${name} works, and ${failed} if it has failed. What is it in all?`,
      hint: t`It works with chance ${numeral(pivot.probability.works)}. Weigh each case by its chance, and add.`,
      picture,
      answer: value.works,
    },
  };
}

function caseTable(walk: FactoringWalk, placeOf: (time: number) => Place): LessonTable {
  return {
    caption: 'The networks, as they are solved',
    columns: [
      { head: t`Network` },
      { head: t`Held` },
      { head: t`Found by`, phase: 0 },
      { head: t`${R}`, phase: 0 },
    ],
    ...lessonRows(walk.solved, (id) => {
      const held = walk
        .descent(id)
        .slice(1)
        .map((each) => walk.held(each));
      return [
        networkName(id),
        held.join(', ') || 'nothing',
        weighed(walk.cases, id) || 'reducing',
        numeral(at(walk.cases, id).value.works),
      ];
    }),
    place: (row) => placeOf(at(walk.solvedAt, at(walk.solved, row))),
  };
}

/** A choice that makes the tree too large gives way, so that the learner is never left without the lesson. */
function treeOf({ core, packed, settings: { pivots = [] } }: Subject) {
  const grow = (choices: readonly number[]) =>
    withinLimit(() => core.traceFactoring(packed, choices, MOST_NETWORKS));
  try {
    const cases = grow(pivots);
    const taken = cases.flatMap(({ pivot }) => pivot?.number ?? []);
    const fits = pivots.every((number, fork) => number === 0 || number === taken[fork]);
    return { cases, remark: fits ? '' : ' The link names a choice that this network does not offer.' };
  } catch (error) {
    if (!(error instanceof TooLarge && pivots.length)) throw error;
    return { cases: grow([]), remark: ' Your choice made too large a tree, so the lesson chose instead.' };
  }
}

export const factoring: Lesson = {
  id: 'factoring',
  title: 'Factoring',
  motivation: 'What can we do when nothing is in series or in parallel?',
  idea: [
    t`Pick one arc. Either it works or it has failed, and each case leaves a smaller network. The reliability ${R} is the average of their two reliabilities, weighed by the arc’s chances.`,
    t`A smaller network often gives way to series and parallel reductions. If not, split it in turn. Any arc gives the same ${R}, but a good choice gives a smaller tree.`,
  ],
  algorithm: [
    t`Pick an arc to split on.`,
    t`If it works, merge its ends, where that is safe.`,
    t`If it has failed, delete it.`,
    t`Reduce each network. If it gets stuck, split it too.`,
    t`${R} = ${P} × ${R}(works) + (1 − ${P}) × ${R}(failed).`,
  ],
  mostCoordinates: 32,
  limit: `Up to 32 arcs and failing nodes, and a tree of ${grouped(MOST_NETWORKS)} networks.`,
  another: (seed) => practiceNetwork(seed, { tangled: true }),

  script(subject) {
    needPath(subject);
    const { cases, remark } = treeOf(subject);
    const walk = new FactoringWalk(subject, cases);
    const { visits } = walk;
    const root = at(cases, 0);
    const stretches = [
      { id: 'split', section: root.pivot ? 'Split' : 'Reduce', first: 0 },
      ...root.children.map((child, side) => ({
        id: side ? 'failed' : 'works',
        section: `If ${walk.held(child).replace(/failed$/, 'fails')}`,
        first: at(walk.madeAt, child),
      })),
      ...(root.pivot ? [{ id: 'join', section: 'Weigh', first: visits.length - 1 }] : []),
    ];
    const placeOf = (time: number): Place => {
      const { id, first } = stretches.findLast((each) => each.first <= time) ?? at(stretches, 0);
      return { scene: id, row: time - first };
    };
    const table = caseTable(walk, placeOf);
    const frameAt = (time: number): Frame => {
      const { act, id, done, solved } = at(visits, time);
      const { pivot } = at(cases, id);
      const solves = time === walk.solvedAt[id];
      const shared = {
        diagram: walk.diagram(time),
        table: { table, row: solved, phase: solves ? 0 : -1, focus: solves ? [3] : [] },
      };
      if (act === 'make') return { ...shared, ...makeFrame(walk, id) };
      if (act === 'reduce' || !pivot) return { ...shared, ...reduceFrame(walk, id, done) };
      if (act === 'join') return { ...shared, ...joinFrame(walk, id, pivot) };
      const split = splitFrame(walk, id, pivot, placeOf(time));
      return { ...shared, ...split, sentence: t`${split.sentence}${remark}` };
    };
    const leaves = cases.length - walk.forks.length;
    const value = chance(root.value);
    const summary = (): Frame => ({
      sentence: t`Factoring is exact on any network. Here it reduced ${counted(leaves, 'network')}, where BAT lists ${counted(2 ** subject.size, 'vector')}. But the tree forgets: a network that turns up twice is solved twice.`,
      formula: t`${R} = ${root.pivot ? `${weighed(cases, 0)} = ` : ''}${value}`,
      diagram: walk.diagram(visits.length - 1),
      table: { table },
    });
    const scenes = stretches.flatMap(({ id, section, first }, index): Outline => {
      const rows = (stretches[index + 1]?.first ?? visits.length) - first;
      return [section, { id, rows, frame: (row) => frameAt(first + row) }];
    });
    return { scenes, summary, tables: [table], worksheet: { results: [{ label: t`${R}`, value }] } };
  },
};
