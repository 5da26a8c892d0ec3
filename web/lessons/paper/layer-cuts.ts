// Lesson 3, Table 3 and sections 4.1, 4.2 and 4.4: the layer-cuts, the super-cut and its superfamily.

import type { Inspection } from '../../engine/calls/search';
import { t } from '../../text/prose';
import { type Frame, type Lesson, type Outline, oneStep, type Scene } from '../framework/frame';
import { decimal, tuple } from '../framework/notation';
import type { Subject } from '../framework/subject';
import { ALL_FAIL, layer, layerCut, OMEGA_1, P, PR_X, R, SUPER_CUT } from '../framework/symbols';
import { at, cell, type LessonCell, type LessonTable, paged, yesOrNo } from '../framework/table';
import { layerFormula, layerPicture, layerQuiz, layerSentence } from './layers';
import {
  CHOOSE,
  CUT_RULES,
  CUTS,
  checkWidth,
  choiceFrame,
  cutTable,
  cutText,
  familySize,
  LAYERS,
  WEIGH,
} from './super-cut';
import { BAT_ORDER, supervectorColumn, supervectorFrame, UNNAMED_SUPERVECTOR } from './supervectors';

/** The algorithm's last line. Those before it are the phases of Table 3. */
const FAMILY = CHOOSE + 1;

/** Steps are numbered, and a wider cut has more supervectors than there are safe integers. */
const WIDEST_CUT = 50;

function cutFrame(
  subject: Subject,
  table: LessonTable,
  { layers, layerCuts }: Inspection,
  row: number,
  phase: number,
): Frame {
  const { arcs, allFail } = at(layerCuts, row);
  const state = { table, row, phase: CUTS + phase, above: WEIGH, below: LAYERS, focus: phase ? [3, 4] : [2] };
  const picture = { layers, reached: layers.slice(0, row + 1).flat(), cut: arcs };
  const many = arcs.length > 1;
  if (phase === 0) {
    return {
      line: CUTS,
      sentence: t`Only ${subject.names(arcs)} ${many ? 'lead' : 'leads'} from ${layer(row)} to ${layer(row + 1)}. No path can skip a layer, so every path to the sink uses ${many ? 'one of them: they are' : 'it: it is'} a cut.`,
      formula: t`${layerCut(row)} = ${cutText(arcs)}`,
      picture,
      table: state,
      quiz: {
        kind: 'set',
        of: 'arcs',
        prompt: t`Pick the arcs of the layer-cut from ${layer(row)} to ${layer(row + 1)}.`,
        hint: t`Take every arc that leads from a node of ${layer(row)} to a node of ${layer(row + 1)}, and none that stays within a layer.`,
        picture: { layers, reached: picture.reached },
        answer: arcs,
      },
    };
  }
  return {
    line: WEIGH,
    sentence: t`${many ? `All ${arcs.length} arcs of this cut fail together` : 'The one arc of this cut fails'} with probability ${decimal(allFail)}. The network is then down, whatever the rest of it does.`,
    formula: t`${ALL_FAIL} = ${many ? `${subject.factors(arcs, 0)} = ` : ''}${decimal(allFail)}`,
    picture: { ...picture, states: subject.only(arcs, 0) },
    table: state,
    quiz: {
      kind: 'number',
      prompt: t`What is the chance that the whole cut ${cutText(arcs)} fails?`,
      hint: t`An arc fails with probability 1 − ${P}. Arcs fail independently, so these chances multiply.`,
      picture,
      answer: allFail,
    },
  };
}

/** The super-cut's supervectors, one a step, and then the zero vector struck out. */
function superfamily(subject: Subject, arcs: readonly number[], allFail: number) {
  const count = 2 ** arcs.length;
  const supervector = paged(count, (begin, end) =>
    subject.core.traceSupervectors(subject.packed, arcs, begin, end),
  );
  const tableOf = (struck: boolean): LessonTable => ({
    caption: `The superfamily of the super-cut ${cutText(arcs)}`,
    columns: [
      { head: t`Supervector` },
      supervectorColumn(subject, arcs, 0),
      { head: t`${PR_X}`, phase: 0 },
      { head: t`In ${OMEGA_1}?`, phase: 1 },
    ],
    rowCount: count,
    row(index) {
      const { x, probability } = supervector(index);
      const cells = [index + 1, tuple(x), decimal(probability)].map(cell);
      const tone = struck && index === 0 ? 'struck' : undefined;
      return [...cells.map((each): LessonCell => ({ ...each, tone })), yesOrNo(index > 0)];
    },
    place: (row) => ({ scene: 'family', row }),
  });
  const [whole, table] = [tableOf(false), tableOf(true)];
  const formula = familySize(arcs);
  const scenes: Outline = [
    'Superfamily',
    {
      id: 'family',
      rows: count,
      frame: (row) => ({
        ...supervectorFrame(subject, arcs, supervector(row)),
        line: FAMILY,
        table: { table: whole, row, phase: 0, above: 0, focus: [1, 2] },
      }),
    },
    oneStep('strike', () => ({
      line: FAMILY,
      sentence: t`Strike out the zero vector. With the whole cut down the sink is out of reach, so we know its verdict without a search or a trial.`,
      formula,
      picture: { states: subject.only(arcs, supervector(0).x), cut: arcs },
      table: { table, row: 0, below: Infinity, focus: [3] },
      quiz: {
        kind: 'count',
        prompt: t`In how many supervectors of the super-cut might the source still reach the sink?`,
        hint: t`Count them all, and leave out any in which no path could cross the cut.`,
        picture: { cut: arcs },
        table: { table: whole, phase: 0 },
        accepted: [count - 1],
      },
    })),
  ];
  const summary = (): Frame => ({
    sentence: t`One search finds a small cut that is likely to fail, and so settles a probability of ${decimal(allFail)} exactly. Lesson 6 builds on this; first we see how sampling does without it.`,
    formula,
    picture: { cut: arcs },
    table: { table },
  });
  const exercise: LessonTable = {
    ...whole,
    caption: 'The supervectors of the super-cut',
    columns: whole.columns.with(0, { head: t`Row` }).with(1, UNNAMED_SUPERVECTOR),
    openEnded: true,
  };
  return { scenes, summary, table, exercise };
}

export const layerCuts: Lesson = {
  id: 'layer-cuts',
  title: 'Layer-cuts',
  reference: 'Table 3, sections 4.1 to 4.4',
  motivation: 'Where is the network easiest to cut?',
  idea: [
    t`A cut is a set of arcs that every path from the source to the sink must use. If they all fail, the network fails, and nothing else needs checking.`,
    t`PLSA finds cuts for free: the arcs between one layer and the next. We pick the most useful of them, the super-cut ${SUPER_CUT}, and list the states of its arcs. Each such partial vector is called a supervector.`,
  ],
  algorithm: [
    t`With every arc working, find the layers by PLSA.`,
    t`Collect the arcs from each layer to the next: a layer-cut.`,
    t`Note its size, and the chance ${ALL_FAIL} that it fails whole.`,
    t`Choose the smallest; of equals, the likeliest to fail.`,
    t`List its supervectors by BAT, and strike out the zero vector.`,
  ],
  mostCoordinates: 200,

  script(subject) {
    const search = subject.search(subject.coordinates.map(() => 1));
    const inspection = subject.core.inspect(subject.packed);
    const table: LessonTable = {
      ...cutTable(subject, inspection),
      place: (row) => ({ scene: row < inspection.layerCuts.length ? 'cuts' : 'layers', row }),
    };
    const layers: Scene = {
      id: 'layers',
      rows: table.rowCount,
      frame: (row) => ({
        line: LAYERS,
        sentence: t`${row ? '' : 'Let every arc work. '}${layerSentence(subject, search, row)}`,
        formula: layerFormula(subject, search, row),
        picture: layerPicture(search, row),
        table: { table, row, phase: LAYERS, above: LAYERS, focus: [1] },
        quiz: layerQuiz(subject, search, row),
      }),
    };
    const { layerCuts: cuts, superCut } = inspection;
    const best = cuts[superCut];
    if (!best) {
      const summary = (): Frame => ({
        sentence: t`Even with every arc working the sink is out of reach. There is nothing left to cut, and the reliability is exactly 0.`,
        formula: t`${R} = 0`,
        picture: { layers: inspection.layers, reached: inspection.layers.flat() },
        table: { table },
      });
      return { scenes: ['Layers', layers], summary, tables: [table], worksheet: { givens: CUT_RULES } };
    }
    checkWidth(best.arcs, WIDEST_CUT);
    const family = superfamily(subject, best.arcs, best.allFail);
    const scenes: Outline = [
      'Layers',
      layers,
      'Cuts',
      {
        id: 'cuts',
        rows: cuts.length,
        phases: 2,
        frame: (row, phase) => cutFrame(subject, table, inspection, row, phase),
      },
      oneStep('choose', () => ({ ...choiceFrame(inspection, table), line: CHOOSE })),
      ...family.scenes,
    ];
    const worksheet = {
      givens: [...CUT_RULES, BAT_ORDER],
      tables: [table, family.exercise],
      results: [{ label: t`${SUPER_CUT}`, value: cutText(best.arcs, Infinity) }],
    };
    return { scenes, summary: family.summary, tables: [table, family.table], worksheet };
  },
};
