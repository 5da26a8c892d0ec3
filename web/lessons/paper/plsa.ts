// Lesson 2, Tables 3 and 4: PLSA decides whether a vector is connected.
import type { SearchTrace, StateVector } from '../../engine/calls/paper-traces';
import { arcName } from '../../network/names';
import { t } from '../../text/prose';
import { type Frame, type Lesson, oneStep, type Scene } from '../framework/frame';
import { setText, vectorText } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { LAYER, layer, X } from '../framework/symbols';
import { at, type LessonTable, lessonRows, range, stateCell } from '../framework/table';
import { layerFormula, layerPicture, layerQuiz, layerSentence } from './layers';
import { evidence, verdictCell, verdictColumn, verdictPicture, verdictQuiz } from './verdict';
import { MARKS, TABLE_4, TABLE_4_NO } from './worked-example';

const [START, SPREAD, FOUND, STUCK] = [0, 1, 2, 3];

type Untabled = Omit<Frame, 'table'>;

const layerFrame = (subject: Subject, x: StateVector, search: SearchTrace, index: number): Untabled => ({
  line: index ? SPREAD : START,
  sentence: layerSentence(subject, search, index),
  formula: layerFormula(subject, search, index),
  picture: { states: x, ...layerPicture(search, index) },
});

function verdictFrame(subject: Subject, x: StateVector, search: SearchTrace): Untabled {
  const last = layer(search.layers.length - 1);
  return {
    line: search.connected ? FOUND : STUCK,
    sentence: search.connected
      ? t`The sink is in ${last}, so this vector is connected: ${evidence(subject, search)}.`
      : t`${last} is empty and the sink was never reached, so this vector is disconnected: ${evidence(subject, search)}.`,
    formula: t`${X} = ${vectorText(x)} is ${search.connected ? 'connected' : 'disconnected'}`,
    picture: { ...verdictPicture(x, search), layers: search.layers.map(({ nodes }) => nodes) },
  };
}

/** The learner's own vector, a layer a row. */
function ownVector(subject: Subject): { scenes: Scene[]; table: LessonTable } {
  const x = subject.chosen;
  const search = subject.search(x);
  const table: LessonTable = {
    name: subject.isFigure1 && !x.includes(0) ? 'Table 3' : undefined,
    caption: `The layers of X = ${vectorText(x)}`,
    columns: [
      { head: t`Round` },
      { head: t`Arcs followed`, phase: 0 },
      { head: t`Layer ${LAYER}`, phase: 0 },
    ],
    openEnded: true,
    ...lessonRows(search.layers, ({ nodes, arcs }, index) => [
      index + 1,
      index ? setText(arcs.map(arcName), Infinity) : '–',
      subject.nodeSet(nodes, Infinity),
    ]),
    place: (row) => ({ scene: 'layers', row }),
  };
  const scenes: Scene[] = [
    oneStep('choose', () => ({
      sentence: t`Choose a vector: click an arc to fail it or to repair it, now or at any step. Then go forward and watch the search spread.`,
      formula: t`${X} = ${vectorText(x)}`,
      picture: { states: x },
      table: { table, phase: -1 },
      toggle: { x, place: { scene: 'choose', row: 0 } },
    })),
    {
      id: 'layers',
      rows: table.rowCount,
      frame: (row) => ({
        ...layerFrame(subject, x, search, row),
        table: { table, row, focus: [2] },
        quiz: layerQuiz(subject, search, row, x),
        toggle: { x, place: { scene: 'layers', row } },
      }),
    },
    oneStep('verdict', () => ({
      ...verdictFrame(subject, x, search),
      table: { table, row: table.rowCount - 1 },
      toggle: { x, place: { scene: 'verdict', row: 0 } },
    })),
  ];
  return { scenes, table };
}

/** Table 4, or vectors like it: each is shown, searched layer by layer, and judged. */
function practice(subject: Subject): { scenes: Scene[]; table: LessonTable } {
  const onPaper = subject.isFigure1;
  const vectors = onPaper ? TABLE_4 : subject.core.practiceVectors(subject.size, TABLE_4.length);
  const searches = vectors.map((x) => subject.search(x));
  const table: LessonTable = {
    name: onPaper ? 'Table 4' : undefined,
    caption: `${vectors.length} vectors put to the test`,
    columns: [
      { head: t`Vector` },
      ...range(subject.size).map((c) => subject.stateColumn(c)),
      verdictColumn(0),
    ],
    ...lessonRows(vectors, (x, index) => {
      const printed = onPaper ? !TABLE_4_NO.includes(index + 1) : undefined;
      return [
        index + 1,
        ...x.map(stateCell),
        verdictCell(subject, x, at(searches, index).connected, printed),
      ];
    }),
    place: (index) => ({ scene: `vector-${index}`, row: 0 }),
  };
  const scenes = vectors.map((x, row): Scene => {
    const search = at(searches, row);
    const rounds = search.layers.length;
    const toggle = { x, place: { scene: 'verdict', row: 0 } };
    return {
      id: `vector-${row}`,
      phases: rounds + 1,
      frame(_, phase) {
        if (phase === rounds) {
          return {
            ...verdictFrame(subject, x, search),
            table: { table, row, focus: [subject.size + 1] },
            toggle,
          };
        }
        const frame = layerFrame(subject, x, search, phase);
        return {
          ...frame,
          sentence: phase ? frame.sentence : t`Vector ${row + 1} is ${vectorText(x)}. ${frame.sentence}`,
          table: { table, row, phase: -1 },
          // Asked as soon as the vector is on show, before the layers give the answer away.
          quiz: phase === 1 ? { ...verdictQuiz(subject, x, row), ahead: rounds - 1 } : undefined,
          toggle,
        };
      },
    };
  });
  return { scenes, table };
}

export const plsa: Lesson = {
  id: 'plsa',
  title: 'PLSA',
  reference: 'Tables 3 and 4',
  motivation: 'Does the source reach the sink?',
  idea: [
    t`On a small drawing your eye finds a path at once. A program needs a rule, and a quick one, because every method here asks this question of each vector ${X} that it meets.`,
    t`The path-based layered search algorithm, PLSA, does not try path after path. It spreads from the source like a ripple, one layer of nodes at a time, and never visits a node twice.`,
  ],
  algorithm: [
    t`Put the source in the first layer.`,
    t`Follow the working arcs out of the newest layer. The nodes that are in no earlier layer${MARKS.earlierLayers} make the next one.`,
    t`If it holds the sink, stop: ${X} is connected.`,
    t`If it is empty, stop: ${X} is disconnected. Otherwise go back to 2.`,
  ],
  mostCoordinates: 200,
  risks: 'taken',

  script(subject) {
    const [own, given] = [ownVector(subject), practice(subject)];
    const summary = (): Frame => ({
      sentence: t`PLSA judges a vector in one sweep, however many paths there are. Its layers also show where the network is narrow, which the next lesson puts to use.`,
      formula: t`Each node joins one layer at most`,
      table: { table: given.table },
    });
    const givens = [t`In the first table, list every working arc that leads into the new layer.`];
    return {
      scenes: ['Your vector', ...own.scenes, 'Practice', ...given.scenes],
      summary,
      tables: [own.table, given.table],
      worksheet: { givens },
    };
  },
};
