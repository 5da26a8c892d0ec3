// R from the minimal paths: add them, take away the pairs, add the triples, and so on.

import type { UnionTerm } from '../../engine/calls/exact-traces';
import { grouped, subscript } from '../../text/digits';
import { cutShort, listed, t, term } from '../../text/prose';
import { capital, counted } from '../../text/wording';
import type { Diagram } from '../framework/diagram';
import { type Frame, type Lesson, type Outline, oneStep } from '../framework/frame';
import { chance, numeral, pathName, powerOfTwo } from '../framework/notation';
import { needPath, type Subject, withinLimit } from '../framework/subject';
import { R } from '../framework/symbols';
import { at, cell, type LessonTable, lessonRows, paged, type TableState } from '../framework/table';
import { practiceNetwork } from '../practice/practice-network';
import { disjointProducts } from './disjoint-products';
import { pathPicture } from './set-pictures';

/** More would keep the page's own thread waiting. */
const MOST_PRODUCTS = 4000;
const [ADD, ALTERNATE, EXACT, DISJOINT] = [0, 1, 3, 4];

const groupsOf = (size: number): string =>
  ['single paths', 'pairs', 'triples'][size - 1] ?? `groups of ${size}`;

const partialSum = (size: number) =>
  term(`S${subscript(size)}`, `S_{${size}}`, `The partial sum: every term as far as the ${groupsOf(size)}.`);

function termFrame(
  subject: Subject,
  { paths, coordinates, probability }: UnionTerm,
  state: TableState,
): Frame {
  const names = paths.map(pathName);
  const single = paths.length === 1;
  const picture = {
    ...pathPicture(subject, coordinates),
    legend: { path: single ? 'on the path' : 'on these paths' },
  };
  const event = single
    ? `${listed(names)} works`
    : `${listed(names)} ${paths.length > 2 ? 'all' : 'both'} work`;
  const sign = paths.length % 2 ? 'An odd number of paths: add.' : 'An even number of paths: subtract.';
  return {
    line: single ? ADD : ALTERNATE + (paths.length > 2 ? 1 : 0),
    sentence: t`${event} when ${subject.names(coordinates)} ${coordinates.length > 1 ? 'do' : 'does'}. ${single ? 'Add its chance.' : `Each ${subject.noun} counts once, however many of the paths use it. ${sign}`}`,
    formula: t`Pr(${cutShort(names, 5, ' ∩ ')}) = ${subject.factors(coordinates, 1)} = ${numeral(probability)}`,
    picture,
    table: state,
    quiz: {
      kind: 'number',
      prompt: t`What is the chance that ${event}? ${single ? 'It is' : 'They are'} marked on the drawing.`,
      hint: t`Multiply the chances of all that must work. What two paths share is counted only once.`,
      picture,
      answer: probability,
    },
  };
}

export const inclusionExclusion: Lesson = {
  id: 'inclusion-exclusion',
  title: 'Inclusion–exclusion',
  motivation: 'How do the minimal paths add up to the reliability?',
  idea: [
    t`The network works when at least one minimal path works. Adding the paths’ chances gives too much: a state in which two paths work is counted twice.`,
    t`So subtract every pair. That takes away too much, so add every triple, and so on. The sums fall on either side of ${R}, and the last one is exact.`,
  ],
  algorithm: [
    t`Add the chance of each minimal path.`,
    t`Subtract, for each pair, the chance that both work.`,
    t`Add the triples, subtract the fours, and so on.`,
    t`After the term of all paths, the sum is ${R}.`,
    t`Or count each path only where no earlier one works.`,
  ],
  mostCoordinates: 40,
  limit: `Up to 40 arcs and failing nodes, 20 minimal paths and ${grouped(MOST_PRODUCTS)} disjoint products.`,
  another: (seed) => practiceNetwork(seed, { mostArcs: 6 }),

  script(subject) {
    needPath(subject);
    const { core, packed } = subject;
    const trace = withinLimit(() => core.traceUnion(packed, MOST_PRODUCTS));
    const { paths, levels, products } = trace;
    // Unlike the alternating sum, this one loses no digits.
    const exact = at(products, products.length - 1).sum;
    const result = chance({ works: exact, fails: subject.exact?.fails ?? 0 });
    const count = 2 ** paths.length - 1;
    const termAt = paged(count, (begin, end) => core.traceUnionTerms(packed, begin, end));
    const firsts = levels.map((_, level) =>
      levels.slice(0, level).reduce((sum, { terms }) => sum + terms, 0),
    );
    const table: LessonTable = {
      caption: 'The terms',
      columns: [
        { head: t`Paths` },
        { head: t`${capital(subject.noun)}s that must work`, phase: 0 },
        { head: t`Term`, phase: 0 },
        { head: t`Sum so far`, phase: 0 },
      ],
      rowCount: count,
      row(row) {
        const { paths: chosen, coordinates, probability, sum } = termAt(row);
        const signed = `${chosen.length % 2 ? '+' : '−'}${numeral(probability)}`;
        return [
          chosen.map(pathName).join(' '),
          subject.set(coordinates),
          signed,
          numeral(row === count - 1 ? exact : sum),
        ].map(cell);
      },
      opensGroup: (row) => firsts.includes(row),
      place(row) {
        const level = firsts.findLastIndex((first) => first <= row);
        return { scene: `terms-${level + 1}`, row: row - at(firsts, level) };
      },
    };
    const pathTable: LessonTable = {
      caption: 'The minimal paths',
      columns: [{ head: t`Path` }, { head: t`${capital(subject.noun)}s` }],
      ...lessonRows(paths, (path, row) => [pathName(row), subject.set(path.coordinates)]),
    };
    const sums = levels.map(({ sum }, level) => (level === levels.length - 1 ? exact : sum));
    const plot = (shown: number): Diagram => ({
      kind: 'sums',
      caption: 'The partial sums',
      sums: sums.slice(0, shown),
      count: sums.length,
      exact,
    });

    const widest = Math.max(...sums);
    const swing =
      widest > at(sums, 0) ? ` The sums swung as high as ${numeral(widest, 3)} before they closed in.` : '';
    const sumFrame = (level: number): Frame => {
      const [size, sum, added] = [level + 1, at(sums, level), level % 2 === 0];
      const { total, terms } = at(levels, level);
      const formula = t`${partialSum(size)} = ${level ? `${numeral(at(sums, level - 1))} ${added ? '+' : '−'} ${numeral(total)} = ` : ''}${numeral(sum)}`;
      const shared = {
        formula,
        diagram: plot(size),
        table: { table, row: at(firsts, level) + terms - 1, focus: [3] },
      };
      if (size === levels.length)
        return {
          ...shared,
          line: EXACT,
          sentence: t`That was the last term. Every state in which some path works has now been counted exactly once, so the sum is ${R}.${swing}`,
        };
      const wild = sum > 1 || sum < 0 ? ' It is not even a probability yet.' : '';
      return {
        ...shared,
        line: Math.min(level, 2),
        sentence: added
          ? t`With the ${groupsOf(size)} added, states in which more paths work are counted too often. So this sum is at least ${R}.${wild}`
          : t`With the ${groupsOf(size)} subtracted, states in which more paths work are counted too seldom. So this sum is at most ${R}.${wild}`,
        quiz: {
          kind: 'choice',
          prompt: t`We have just ${added ? 'added' : 'subtracted'} the ${groupsOf(size)}. On which side of ${R} is the sum?`,
          hint: t`Take a state in which ${size + 1} paths work. How many times has it been counted so far?`,
          table: { table, row: shared.table.row },
          options: ['At or above R', 'At or below R'],
          answer: added ? 0 : 1,
        },
      };
    };
    const disjoint = disjointProducts(subject, trace, DISJOINT);
    const scenes: Outline = [
      'Terms',
      oneStep('paths', () => ({
        sentence: t`This network has ${counted(paths.length, 'minimal path')}. There is a term for every way to choose one or more of them.`,
        formula: t`${powerOfTwo(paths.length)} − 1 = ${counted(count, 'term')}`,
        table: { table: pathTable },
      })),
      ...levels.flatMap(
        ({ terms }, level): Outline => [
          {
            id: `terms-${level + 1}`,
            rows: terms,
            frame(place) {
              const row = at(firsts, level) + place;
              return termFrame(subject, termAt(row), { table, row, phase: 0, focus: [2] });
            },
          },
          level === levels.length - 1 ? 'Closing in' : undefined,
          oneStep(`sum-${level + 1}`, () => sumFrame(level)),
        ],
      ),
      'Disjoint products',
      disjoint.scene,
    ];
    const addends = products.map(({ probability }) => numeral(probability));
    const summary = (): Frame => ({
      sentence: t`Both ways give the same ${R}: from ${counted(count, 'term')}, or from ${counted(products.length, 'disjoint product')}. Both need every minimal path first, and each further path doubles the terms.`,
      formula: t`${R} = ${cutShort(addends, 6, ' + ')}${products.length > 1 ? ` = ${result}` : ''}`,
      table: { table: disjoint.table },
    });
    return {
      scenes,
      summary,
      tables: [table, disjoint.table, pathTable],
      worksheet: {
        tables: [pathTable, table, disjoint.table],
        results: [{ label: t`${R}`, value: result }],
      },
    };
  },
};
