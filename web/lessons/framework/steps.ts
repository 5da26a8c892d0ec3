import { checkStated } from '../../network/gaps';
import { t } from '../../text/prose';
import { counted } from '../../text/wording';
import { type Frame, type Lesson, oneStep, type Scene, type Script, type Worksheet } from './frame';
import { checkRisks, risksAsParts } from './risks';
import { checkScope } from './scope';
import { type Subject, TooLarge } from './subject';
import { at, type LessonTable, type Place } from './table';
import { probabilityNotes } from './whole-parts';

interface Placed {
  readonly scene: Scene;
  /** The number of its first step. */
  readonly first: number;
  readonly rows: number;
  readonly phases: number;
}

export interface Section {
  readonly name: string;
  readonly first: number;
}

/** Refuses a network with more than `most` coordinates, or with far more nodes than they could join. */
export function checkSize({ size, noun, network }: Subject, most: number): void {
  const refuse = (has: string, limit: number) => {
    throw new TooLarge(`It has ${has}, and this lesson can show up to ${limit}.`);
  };
  if (size > most) refuse(`${counted(size, noun)} that can fail`, most);
  if (network.nodes.length > 2 * most) refuse(counted(network.nodes.length, 'node'), 2 * most);
}

export const limitOf = ({ limit, mostCoordinates }: Lesson): string =>
  limit ?? `Up to ${mostCoordinates} arcs, counting any other parts that can fail.`;

/** What there is besides arcs. */
function furtherParts({ risks }: Lesson, subject: Subject): string {
  if (subject.hasRisks) return risks === 'taken' ? ` ${risksAsParts(subject)}` : '';
  return subject.nodesFail
    ? ' In this network nodes can fail too: they follow the arcs in every vector.'
    : '';
}

function opening(lesson: Lesson, subject: Subject, given: Script['givenParts']): Scene {
  const remark = given ? '' : [furtherParts(lesson, subject), ...probabilityNotes(subject.network)].join(' ');
  const sentence = t`Go forward one step at a time, with the buttons below or the arrow keys. A symbol with a dotted line under it explains itself.${remark}`;
  return oneStep('opening', () => ({ sentence, ...(given && { picture: given.picture }) }));
}

export class Steps {
  readonly subject: Subject;
  readonly count: number;
  readonly sections: readonly Section[];
  readonly tables: readonly LessonTable[];
  readonly worksheet: Required<Worksheet>;
  readonly givenParts: Script['givenParts'];
  readonly scenes: Placed[] = [];

  /** Throws a Refusal where the lesson cannot be taught on this subject. */
  constructor(
    readonly lesson: Lesson,
    open: Subject,
  ) {
    const subject = lesson.longRun ? open.inTheLongRun() : open;
    this.subject = subject;
    if (!lesson.ownTimes) checkStated(subject.network);
    checkRisks(subject, lesson.risks);
    checkScope(subject.network, lesson.scopes);
    checkSize(subject, lesson.mostCoordinates);
    const { scenes, summary, tables, worksheet, givenParts } = lesson.script(subject);
    const names = new Map<number, string>();
    let first = 1;
    for (const entry of [
      'Question',
      opening(lesson, subject, givenParts),
      ...scenes,
      'Summary',
      oneStep('end', summary),
    ]) {
      if (typeof entry === 'string') names.set(first, entry);
      else if (entry && entry.rows !== 0) {
        const { rows = 1, phases = 1 } = entry;
        this.scenes.push({ scene: entry, first, rows, phases });
        first += rows * phases;
      }
    }
    this.count = first - 1;
    this.tables = tables;
    this.givenParts = givenParts;
    const rules =
      lesson.risks === 'taken' && subject.hasRisks && !givenParts ? [t`${risksAsParts(subject)}`] : [];
    const givens = [...rules, ...(worksheet?.givens ?? [])];
    this.worksheet = { tables, results: [], distinctBy: '', ...worksheet, givens };
    this.sections = Array.from(names, ([first, name]) => ({ name, first }));
  }

  /** The step that a link's `step` names: a number, brought within range, or `last`. */
  read(key: string | undefined): number {
    return key === 'last' ? this.count : this.clamp(Math.trunc(Number(key)) || 1);
  }

  clamp(step: number): number {
    return Math.max(1, Math.min(step, this.count));
  }

  frame(step: number): Frame {
    const { row, phase } = this.placeOf(step);
    return this.#placed(step).scene.frame(row, phase);
  }

  placeOf(step: number): Required<Place> {
    const { scene, first, phases } = this.#placed(step);
    return { scene: scene.id, row: Math.floor((step - first) / phases), phase: (step - first) % phases };
  }

  /** The step nearest to a place, which may be one of the same lesson with other settings. */
  stepOf({ scene, row, phase = Infinity }: Place): number {
    const { first, rows, phases } = this.scenes.find((each) => each.scene.id === scene) ?? at(this.scenes, 0);
    return first + Math.min(row, rows - 1) * phases + Math.min(phase, phases - 1);
  }

  /** The next step that completes a row, forward or back. */
  rowStep(step: number, direction: 1 | -1): number {
    const from = direction > 0 ? this.clamp(step + 1) : step;
    const { first, phases } = this.#placed(from);
    const rowStart = from - ((from - first) % phases);
    return this.clamp(direction > 0 ? rowStart + phases - 1 : rowStart - 1);
  }

  #placed(step: number): Placed {
    return this.scenes.findLast(({ first }) => first <= step) ?? at(this.scenes, 0);
  }
}
