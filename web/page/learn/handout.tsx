import './handout.css';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { excerpt, isBlank, MOST_PRINTED } from '../../lessons/handout';
import { decimal } from '../../lessons/notation';
import { replaysPaper, seedOf } from '../../lessons/run';
import type { Steps } from '../../lessons/steps';
import type { Table } from '../../lessons/table';
import type { Text } from '../../lessons/text';
import { pictureSvg, svgAddress } from '../files/picture';
import { titleOf } from '../state/network';
import { Cells, TableHead } from './lesson-table';
import { RichText } from './rich-text';

interface Order {
  /** By default, all of the lesson's. */
  readonly tables?: readonly Table[];
  readonly blank: boolean;
  /** Of a table that is too long to print, the row to begin near. */
  readonly around?: { table: Table; row: number };
  /** Whether the page has yet to open the browser's print dialog. */
  readonly asked?: boolean;
}

const order = signal<Order | undefined>(undefined);

export function printHandout(wanted: Order): void {
  order.value = { ...wanted, asked: true };
}

/** Paper has no tooltips, so a text's marks are left off. */
const unmarked = (text: Text): Text => text.filter((piece) => typeof piece === 'string' || 'tex' in piece);

function PrintedTable({ table, blank, around }: Order & { table: Table }): JSX.Element {
  const { rows, title } = excerpt(table, around?.table === table ? around.row : 0, MOST_PRINTED);
  const cellsOf = (index: number) =>
    table.row(index).map((cell, column) => (blank && isBlank(table, column) ? undefined : cell));
  const notes = rows.flatMap((index) =>
    cellsOf(index).flatMap((cell) => (cell?.note ? `Row ${index + 1}: ${cell.note}` : [])),
  );
  const columns = table.columns.map((column) => ({ ...column, head: unmarked(column.head) }));
  return (
    <section style={{ '--columns': columns.length }} data-short={rows.length <= 20 || undefined}>
      <table class="table learn-table">
        <caption>{title}</caption>
        <TableHead table={{ ...table, columns }} rows={rows} />
        <tbody>
          {rows.map((index) => (
            <tr key={index} data-group={table.opensGroup?.(index) || undefined}>
              <Cells table={table} cells={cellsOf(index)} />
            </tr>
          ))}
        </tbody>
      </table>
      {notes.map((note) => (
        <p key={note} class="learn-footnote">
          † {note}
        </p>
      ))}
    </section>
  );
}

function Sheet({ steps, wanted }: { steps: Steps; wanted: Order }): JSX.Element {
  const { lesson, subject } = steps;
  const { sentence, formula } = steps.frame(steps.count);
  const p = subject.network.arcs.map((_, arc) => subject.p(arc));
  const picture = pictureSvg(subject.network, { width: 520, height: 290, unit: 1, p });
  const numbers = replaysPaper(subject) ? 'Table 5 of the paper' : `seed ${seedOf(subject)}`;
  return (
    <article class="learn-handout always-light" data-blank={wanted.blank || undefined}>
      <header>
        <p class="eyebrow">
          Layercut · {titleOf(subject.network)}
          {lesson.settings.includes('nsim') && ` · random numbers from ${numbers}`}
        </p>
        <h2>
          {lesson.title}: {lesson.question}
        </h2>
        {wanted.blank && <p class="learn-name">Follow the algorithm, and fill in the empty cells. Name:</p>}
      </header>
      <div class="learn-handout-top">
        <figure>
          <img src={svgAddress(picture)} alt="The network" />
          <figcaption>
            {subject.coordinates
              .map((_, i) => `Pr(${subject.name(i)})\u00a0=\u00a0${decimal(subject.p(i))}`)
              .join(', ')}
          </figcaption>
        </figure>
        <ol>
          {lesson.algorithm.map((line, index) => (
            <li key={index}>
              <RichText text={unmarked(line)} />
            </li>
          ))}
        </ol>
      </div>
      {(wanted.tables ?? steps.tables).map((table) => (
        <PrintedTable key={table.caption} {...wanted} table={table} />
      ))}
      {!wanted.blank && (
        <footer>
          <p class="learn-result">
            <RichText text={unmarked(formula ?? [])} />
          </p>
          <p>
            <RichText text={unmarked(sentence)} />
          </p>
        </footer>
      )}
    </article>
  );
}

/** Takes the view's place on paper. The browser's own Print command gives the whole lesson, filled in. */
export function Handout({ steps }: { steps: Steps }): JSX.Element | null {
  const wanted = order.value;
  useEffect(() => {
    const listening = new AbortController();
    const set = (next: Order | undefined) => {
      order.value = next;
    };
    addEventListener('beforeprint', () => set(order.peek() ?? { blank: false }), listening);
    addEventListener('afterprint', () => set(undefined), listening);
    return () => {
      listening.abort();
      set(undefined);
    };
  }, [steps]);
  useEffect(() => {
    if (wanted?.asked) print();
  }, [wanted]);
  return wanted ? <Sheet steps={steps} wanted={wanted} /> : null;
}
