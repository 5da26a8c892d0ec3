// The second half of the lesson on inclusion and exclusion: R as a sum in which nothing overlaps.
import type { DisjointProduct, UnionTrace } from '../../engine/calls/exact-traces';
import { type Term, t } from '../../text/prose';
import type { Frame, Picture, Scene } from '../framework/frame';
import { numeral, pathName } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { at, type LessonTable, lessonRows } from '../framework/table';

/** Its coordinates in order, each with its state. */
const literals = ({ working, failed }: DisjointProduct) =>
  [...working, ...failed]
    .sort((a, b) => a - b)
    .map((coordinate) => ({ coordinate, state: working.includes(coordinate) ? 1 : 0 }));

function productTerm(product: DisjointProduct): Term {
  const all = literals(product);
  return {
    text: `Pr(${all.map(({ coordinate, state }) => `${state ? '' : 'not '}x${coordinate + 1}`).join(', ')})`,
    tex: `\\Pr(${all.map(({ coordinate, state }) => `${state ? 'x' : '\\bar{x}'}_{${coordinate + 1}}`).join('')})`,
    meaning:
      'The chance that each of these works, or, where it has a bar, has failed. The rest may do either.',
  };
}

export function disjointProducts(
  subject: Subject,
  { paths, products }: UnionTrace,
  line: number,
): { scene: Scene; table: LessonTable } {
  const table: LessonTable = {
    caption: 'The disjoint products',
    columns: [
      { head: t`Path` },
      { head: t`Working`, phase: 0, given: true },
      { head: t`Failed`, phase: 0, given: true },
      { head: t`Probability`, phase: 1 },
      { head: t`Sum so far`, phase: 1 },
    ],
    ...lessonRows(products, ({ path, working, failed, probability, sum }) => [
      pathName(path),
      subject.set(working),
      subject.set(failed),
      numeral(probability),
      numeral(sum),
    ]),
    opensGroup: (row) => at(products, row).path !== products[row - 1]?.path,
    place: (row) => ({ scene: 'products', row }),
  };
  const frame = (row: number, phase: number): Frame => {
    const product = at(products, row);
    const { path, working, failed, probability, sum } = product;
    const own = at(paths, path).coordinates;
    const all = literals(product);
    const [coordinates, x] = [all.map(({ coordinate }) => coordinate), all.map(({ state }) => state)];
    const picture: Picture = {
      states: subject.only(coordinates, x),
      path: own,
      legend: { unknown: 'either' },
    };
    const shared = { line, picture, table: { table, row, phase, focus: phase ? [3, 4] : [1, 2] } };
    if (phase) {
      return {
        ...shared,
        sentence: t`No state of the network is in two products, so this one is simply added. The sum is now ${numeral(sum)}.`,
        formula: t`${productTerm(product)} = ${subject.factors(coordinates, x)} = ${numeral(probability)}`,
        quiz: {
          kind: 'number',
          prompt: t`What is the chance that ${subject.names(working)} ${working.length > 1 ? 'work' : 'works'}${failed.length ? ` while ${subject.names(failed)} ${failed.length > 1 ? 'fail' : 'fails'}` : ''}?`,
          hint: t`Multiply p for each that works and 1 − p for each that fails. Leave out the rest.`,
          picture,
          answer: probability,
        },
      };
    }
    const extra = working.filter((coordinate) => !own.includes(coordinate));
    const apart = extra.length
      ? ` Holding ${subject.names(extra)} working keeps this case apart from the path’s other cases.`
      : '';
    return {
      ...shared,
      sentence: row
        ? t`Count ${pathName(path)} only where no earlier path works. With ${subject.names(failed)} failed, none does.${apart}`
        : t`There is a way that never subtracts: count each state under the first path that works in it. Nothing comes before ${pathName(0)}, so it counts in full.`,
    };
  };
  return { scene: { id: 'products', rows: products.length, phases: 2, frame }, table };
}
