// Markup in which whatever is not markup stays text.
import { grouped, withUnitsJoined } from '../text/digits';
import { cellOf, firstRows } from '../text/table';
import type { Listing, ListingCell, ListingColumn } from './listing';

/** Made only by `html`, and by `trusted` for markup that escapes its own text. */
export class Markup {
  constructor(readonly source: string) {}
}

export const trusted = (source: string): Markup => new Markup(source);

type Content = Markup | string | false | undefined | readonly Content[];

const escaped = (text: string): string =>
  text.replace(/[^\P{Cc}\n]/gu, ' ').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (typeof content === 'string') return escaped(content);
  return content ? content.map(sourceOf).join('') : '';
}

export const html = (literals: TemplateStringsArray, ...contents: Content[]): Markup =>
  new Markup(literals.map((literal, at) => literal + sourceOf(contents[at])).join(''));

/** Our own numbers, with 2.5e-8 set as 2.5 × 10⁻⁸. */
export const numbers = (text: string): Markup =>
  trusted(
    escaped(withUnitsJoined(text)).replace(
      /(?<=\d)e([-+])(\d+)/g,
      (_, sign, power) => `\u00a0×\u00a010<sup>${sign === '-' ? '−' : ''}${power}</sup>`,
    ),
  );

function cell(holds: ListingColumn['holds'] | undefined, { text, names, bar }: ListingCell): Markup {
  if (names)
    return html`<td>${names.map((name, at) => html`<span class="member">${name}${at + 1 < names.length && ';'}</span> `)}</td>`;
  if (holds === 'names') return html`<td><bdi>${text}</bdi></td>`;
  if (holds === 'symbols') return html`<td>${text && html`<i>a</i><sub>${text.slice(1)}</sub>`}</td>`;
  const share = `${(100 * (bar ?? 0)).toFixed(1)}%`;
  return html`<td class="figure">${bar !== undefined && html`<span class="bar"><span style="width:${share}"></span></span>`}${numbers(text)}</td>`;
}

/** The first rows of a listing, with a note that says how many there are in all, and `remark`. */
export function table(listing: Listing, most: number, remark: Markup | string = ''): Markup {
  const { columns, rowCount } = listing;
  const cut = rowCount > most ? `The first ${most} of ${grouped(rowCount)}. ` : '';
  const rows = firstRows(listing, most).map(
    (row) => html`<tr>${row.map((each, at) => cell(columns[at]?.holds, cellOf(each)))}</tr>\n`,
  );
  return html`<table>
<thead><tr>${columns.map(({ head }) => html`<th scope="col">${head === 'p' ? html`<i>p</i>` : head}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
</table>
${(cut || remark) && html`<p class="aside">${cut}${remark}</p>`}`;
}
