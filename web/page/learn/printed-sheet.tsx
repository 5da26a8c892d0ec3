// One handout: a worked example, an exercise, or that exercise's answer key.
import type { JSX } from 'preact';
import { pictureSvg } from '../../drawing/picture';
import { svgAddress } from '../../drawing/svg';
import { decimal } from '../../lessons/framework/notation';
import { riskSentences } from '../../lessons/framework/risks';
import { scopeOf } from '../../lessons/framework/scope';
import type { Steps } from '../../lessons/framework/steps';
import { type Subject, seedOf } from '../../lessons/framework/subject';
import type { LessonTable } from '../../lessons/framework/table';
import { probabilityNotes } from '../../lessons/framework/whole-parts';
import { replaysPaper } from '../../lessons/paper/run';
import { isSeeded, variantOf } from '../../lessons/practice/another';
import { excerpt, MOST_PRINTED } from '../../lessons/practice/handout';
import { blanked, glossary, type Sheet } from '../../lessons/practice/worksheet';
import { plain, type Text, unmarked } from '../../text/prose';
import { QrCode } from '../files/qr-code';
import { titleOf } from '../state/network';
import { keys } from '../state/route';
import { Cells, TableHead } from './frame-table';
import { marksOf } from './lesson-graph';
import { RichText, Words } from './rich-text';
import { linkTo } from './step-code';

export type SheetKind = 'worked' | 'exercise' | 'key';

interface SheetProps {
  sheet: Sheet;
  kind: SheetKind;
  /** Its place among several. */
  number: number | undefined;
  only: number | undefined;
  around: { table: LessonTable; row: number } | undefined;
}

/** A table of up to this many rows is kept on one page. More would leave large gaps. */
const UNBROKEN_ROWS = 20;

/** A network with more arcs needs the page's whole width for its labels, which moves the algorithm below it. */
const MOST_BESIDE = 8;

const Printed = ({ text }: { text: Text }): JSX.Element => <RichText text={unmarked(text)} />;

const listItems = (texts: readonly Text[]) =>
  texts.map((text, index) => (
    <li key={index}>
      <Printed text={text} />
    </li>
  ));

function PrintedTable({ filled, kind, number, around }: SheetProps & { filled: LessonTable }): JSX.Element {
  const table = kind === 'exercise' ? blanked(filled) : filled;
  const { rows, title } = excerpt(table, around?.table === filled ? around.row : 0, MOST_PRINTED);
  const notes = rows.flatMap((index) =>
    table.row(index).flatMap(({ note }) => (note ? `Row ${index + 1}: ${note}` : [])),
  );
  const isShort = rows.length <= UNBROKEN_ROWS;
  // Chromium leaves MathML out of the heads that it repeats on later pages.
  const columns = table.columns.map((column) => ({
    ...column,
    head: isShort ? unmarked(column.head) : [plain(column.head)],
  }));
  return (
    <section style={{ '--columns': columns.length }} data-short={isShort || undefined}>
      <table class="table learn-table">
        <caption>
          <Words text={title} />
          {number && <span class="eyebrow">Sheet {number}</span>}
        </caption>
        <TableHead table={{ ...table, columns }} rows={rows} />
        <tbody>
          {rows.map((index) => (
            <tr key={index} data-group={table.opensGroup?.(index) || undefined}>
              <Cells table={table} cells={table.row(index).map((cell) => (cell.text ? cell : undefined))} />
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

function Heading({ sheet: { steps, seed }, kind, number }: SheetProps): JSX.Element {
  const { lesson, subject } = steps;
  const numbers =
    lesson.reference && replaysPaper(subject) ? 'the paper’s random numbers' : `seed ${seedOf(subject)}`;
  const link = linkTo(subject.network, {
    ...keys.peek(),
    ...(seed !== undefined && variantOf(lesson, subject.network, seed).keys),
    step: undefined,
    by: undefined,
    scope: undefined,
    predict: kind === 'exercise' ? '1' : undefined,
  });
  const facts = [
    'Layercut',
    number && `Sheet ${number}`,
    titleOf(subject.network),
    isSeeded(lesson) && numbers,
  ];
  return (
    <header>
      <div>
        <p class="eyebrow">{facts.filter(Boolean).join(' · ')}</p>
        <h2>
          {kind === 'key' ? `Answer key. ${lesson.title}` : lesson.title}: {lesson.motivation}
        </h2>
        {kind === 'exercise' && (
          <p class="learn-blank">Follow the algorithm, and fill in the empty cells. Name:</p>
        )}
      </div>
      {link && (
        <figure data-fine={link.length > 300 || undefined}>
          <QrCode text={link} />
          <figcaption>This lesson, step by step</figcaption>
        </figure>
      )}
    </header>
  );
}

function chancesInWords(subject: Subject): string {
  const chances = subject.coordinates.flatMap((_, i) =>
    subject.isRisk(i) ? [] : `${subject.name(i)}\u00a0${decimal(subject.p(i))}`,
  );
  return [
    `The probability of working: ${chances.join(', ')}.`,
    ...riskSentences(subject),
    ...probabilityNotes(subject.network),
  ].join(' ');
}

/** The network, the algorithm, and whatever else it takes to work the tables out. */
function Givens({ sheet, kind, tables }: SheetProps & { tables: readonly LessonTable[] }): JSX.Element {
  const { lesson, subject, worksheet, givenParts } = sheet.steps;
  const drawn = givenParts?.picture.derived?.network ?? subject.network;
  const isLarge = drawn.arcs.length > MOST_BESIDE || scopeOf(subject.network) === 'demand';
  const size = isLarge ? { width: 720, height: 300 } : { width: 480, height: 290 };
  const marks = givenParts && marksOf(subject, givenParts.picture);
  const picture = pictureSvg(drawn, { ...size, unit: 1, core: subject.core, marks });
  return (
    <>
      <div class="learn-handout-top" data-large={isLarge || undefined}>
        <figure>
          <img src={svgAddress(picture)} alt="The network" />
          <figcaption>
            <Words text={givenParts?.words ?? chancesInWords(subject)} />
          </figcaption>
        </figure>
        <ol>{listItems(lesson.algorithm)}</ol>
      </div>
      {kind === 'exercise' && <ul class="learn-givens">{listItems(worksheet.givens)}</ul>}
      <dl class="learn-glossary">
        {glossary(sheet.steps, tables).map((term) => (
          <div key={term.text}>
            <dt>
              <RichText text={[term]} />
            </dt>{' '}
            <dd>{term.meaning}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Conclusion({ steps }: { steps: Steps }): JSX.Element {
  const { sentence, formula = [] } = steps.frame(steps.count);
  return (
    <footer>
      <p class="learn-result">
        <Printed text={formula} />
      </p>
      <p>
        <Printed text={sentence} />
      </p>
    </footer>
  );
}

export function PrintedSheet(props: SheetProps): JSX.Element {
  const { sheet, kind, only } = props;
  const { steps } = sheet;
  const all = kind === 'worked' ? steps.tables : steps.worksheet.tables;
  const tables = all.filter((_, index) => index === (only ?? index));
  // A result cannot be asked for where some of the rows that it rests on are left out.
  const isWhole = tables.length === all.length && all.every(({ rowCount }) => rowCount <= MOST_PRINTED);
  return (
    <article data-kind={kind}>
      <Heading {...props} />
      {kind !== 'key' && <Givens {...props} tables={tables} />}
      {tables.map((table, index) => (
        <PrintedTable key={index} {...props} filled={table} />
      ))}
      {kind === 'worked' && <Conclusion steps={steps} />}
      {kind !== 'worked' && isWhole && (
        <footer class="learn-results">
          {steps.worksheet.results.map(({ label, value }, index) => (
            <p key={index} class={kind === 'exercise' ? 'learn-blank' : undefined}>
              <span>
                <Printed text={label} /> ={' '}
                {kind === 'key' && (
                  <b>
                    <Words text={value} />
                  </b>
                )}
              </span>
            </p>
          ))}
        </footer>
      )}
    </article>
  );
}
