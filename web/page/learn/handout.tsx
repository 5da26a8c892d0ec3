import './handout.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import type { Steps } from '../../lessons/framework/steps';
import type { LessonTable } from '../../lessons/framework/table';
import { sheetsOf } from '../../lessons/practice/worksheet';
import { PrintedSheet, type SheetKind } from './printed-sheet';

export interface PrintRun {
  readonly count: number;
  readonly firstSeed: number;
  readonly pages: 'sheets' | 'keys' | 'both';
}

interface Order {
  /** The index of the one table to print; by default, all. */
  readonly only?: number | undefined;
  /** Of a table that is too long to print, the row to begin near. */
  readonly around?: { table: LessonTable; row: number };
  /** Without it, the lesson is printed as a worked example. */
  readonly exercise?: PrintRun | undefined;
  /** Whether the page has yet to open the browser's print dialog. */
  readonly asked?: boolean;
}

const order = signal<Order | undefined>(undefined);

export function printHandout(wanted: Order): void {
  order.value = { ...wanted, asked: true };
}

/** All the sheets come before all the keys, so that the pile parts in one place. */
const KINDS: Record<PrintRun['pages'], SheetKind[]> = {
  sheets: ['exercise'],
  keys: ['key'],
  both: ['exercise', 'key'],
};

function Pages({ steps, wanted }: { steps: Steps; wanted: Order }): JSX.Element {
  const { exercise, only, around } = wanted;
  const sheets = useMemo(
    () => sheetsOf(steps, exercise?.count ?? 1, exercise?.firstSeed ?? 0),
    [steps, wanted],
  );
  const kinds: SheetKind[] = exercise ? KINDS[exercise.pages] : ['worked'];
  return (
    <div class="learn-handout always-light">
      {kinds.flatMap((kind) =>
        sheets.map((sheet, index) => (
          <PrintedSheet
            key={`${kind} ${index}`}
            {...{ sheet, kind, only, around }}
            number={sheets.length > 1 ? index + 1 : undefined}
          />
        )),
      )}
    </div>
  );
}

/** Takes the view's place on paper. The browser's own Print command gives the whole lesson, worked. */
export function Handout({ steps }: { steps: Steps }): JSX.Element | null {
  const wanted = order.value;
  useEffect(() => {
    const listening = new AbortController();
    const set = (next: Order | undefined) => {
      order.value = next;
    };
    addEventListener('beforeprint', () => set(order.peek() ?? {}), listening);
    addEventListener('afterprint', () => set(undefined), listening);
    return () => {
      listening.abort();
      set(undefined);
    };
  }, [steps]);
  useEffect(() => {
    if (!wanted?.asked) return;
    const drawings = [...document.querySelectorAll<HTMLImageElement>('.learn-handout img')];
    void Promise.allSettled(drawings.map((image) => image.decode())).then(() => print());
  }, [wanted]);
  return wanted ? <Pages steps={steps} wanted={wanted} /> : null;
}
