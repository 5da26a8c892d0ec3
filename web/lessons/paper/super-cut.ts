// Table 3 and the choice of the super-cut, as the third and sixth lessons both show them.
import type { Inspection } from '../../engine/calls/search';
import { arcName } from '../../network/names';
import { type Text, t } from '../../text/prose';
import { counted } from '../../text/wording';
import type { Frame, Quiz } from '../framework/frame';
import { decimal, powerOfTwo, setText } from '../framework/notation';
import { type Subject, TooLarge } from '../framework/subject';
import { ALL_FAIL, LAYER, LAYER_CUT, layerCut, OMEGA_1, SUPER_CUT } from '../framework/symbols';
import { at, cell, type LessonTable, lessonRows } from '../framework/table';
import { MARKS } from './worked-example';

export const cutText = (arcs: readonly number[], most?: number): string => setText(arcs.map(arcName), most);

/** The phases of Table 3. */
export const [LAYERS, CUTS, WEIGH, CHOOSE] = [0, 1, 2, 3];

export function checkWidth(arcs: readonly number[], widest: number): void {
  if (arcs.length <= widest) return;
  throw new TooLarge(
    `Its super-cut has ${arcs.length} arcs, and this lesson lists the states of up to ${widest}.`,
  );
}

export const familySize = (arcs: readonly number[]): Text =>
  t`${OMEGA_1} holds ${powerOfTwo(arcs.length)} − 1${MARKS.familySize} = ${counted(2 ** arcs.length - 1, 'supervector')}`;

/** What a sheet must say for the super-cut to be found from it. */
export const CUT_RULES: readonly Text[] = [
  t`With every arc working, the first layer is the source. Each next layer holds the new nodes that are one arc away, until one holds the sink.`,
  t`A layer-cut is all the arcs from one layer to the next. Of two that tie for super-cut, take the one nearer the source.`,
];

export function cutTable(
  subject: Subject,
  { layers: found, connected, layerCuts, superCut }: Inspection,
): LessonTable {
  const layers = connected ? found : [...found, []];
  return {
    name: subject.isFigure1 ? 'Table 3' : undefined,
    caption: 'Layers and layer-cuts',
    columns: [
      { head: t`Round` },
      { head: t`Layer ${LAYER}`, phase: LAYERS },
      { head: t`Cut ${LAYER_CUT}`, phase: CUTS },
      { head: t`Size`, phase: WEIGH },
      { head: t`${ALL_FAIL}`, phase: WEIGH },
      { head: t`Chosen`, phase: CHOOSE },
    ],
    openEnded: true,
    ...lessonRows(layers, (nodes, index) => {
      const cut = layerCuts[index];
      const about = cut
        ? [cutText(cut.arcs, Infinity), cut.arcs.length, decimal(cut.allFail)]
        : ['–', '–', '–'];
      const chosen = index === superCut ? cell({ text: 'super-cut', tone: 'cut' }) : '';
      return [index + 1, subject.nodeSet(nodes, Infinity), ...about, chosen];
    }),
  };
}

function whySuperCut({ layerCuts, superCut }: Inspection): Text {
  const best = at(layerCuts, superCut);
  const wins = `${cutText(best.arcs)} is the super-cut`;
  if (layerCuts.length === 1) return t`${wins}, since there is no other layer-cut.`;
  const size = counted(best.arcs.length, 'arc');
  const rivals = layerCuts.filter((cut) => cut !== best && cut.arcs.length === best.arcs.length);
  if (!rivals.length)
    return t`${wins}: with ${size} it is the smallest layer-cut, so it has the fewest states to list.`;
  const [own, next] = [best.allFail, Math.max(...rivals.map((cut) => cut.allFail))].map((p) => decimal(p));
  return own === next
    ? t`${wins}: no layer-cut is smaller, none of its size is likelier to fail whole, and a tie goes to the one nearest the source.`
    : t`${wins}: no layer-cut is smaller, and of those with ${size} it is the likeliest to fail whole (${own} against ${next}), so it settles the most.`;
}

function superCutQuiz({ layers, layerCuts, superCut }: Inspection, table: LessonTable): Quiz | undefined {
  if (layerCuts.length < 2 || layerCuts.length > 8) return undefined;
  return {
    kind: 'choice',
    prompt: t`Which layer-cut is the super-cut?`,
    hint: t`Take the fewest arcs. Of equals, take the likeliest to fail whole, and then the nearest to the source.`,
    picture: { layers },
    table: { table, phase: WEIGH },
    options: layerCuts.map(({ arcs }) => cutText(arcs, 4)),
    answer: superCut,
  };
}

export function choiceFrame(inspection: Inspection, table: LessonTable): Frame {
  const { layers, layerCuts, superCut } = inspection;
  const { arcs } = at(layerCuts, superCut);
  return {
    sentence: whySuperCut(inspection),
    formula: t`${SUPER_CUT} = ${layerCut(superCut)} = ${cutText(arcs)}`,
    picture: { layers, cut: arcs },
    table: { table, row: superCut, below: CHOOSE, focus: [5] },
    quiz: superCutQuiz(inspection, table),
  };
}
