// Markup in which whatever is not markup stays text.
import { withUnitsJoined } from '../engine/digits';
import type { Listing, ListingColumn, ListingRow } from './listing';
import { firstRows } from './listing';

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
  trusted(escaped(withUnitsJoined(text)).replace(/(?<=\d)e-(\d+)/g, '\u00a0×\u00a010<sup>−$1</sup>'));

function cell({ holds, bars }: ListingColumn, content: ListingRow['cells'][number], bar?: number): Markup {
  if (typeof content !== 'string') {
    return html`<td>${content.map((name, at) => html`<span class="member">${name}${at + 1 < content.length && ';'}</span> `)}</td>`;
  }
  if (holds === 'names') return html`<td><bdi>${content}</bdi></td>`;
  if (holds === 'symbols') return html`<td>${content && html`<i>a</i><sub>${content.slice(1)}</sub>`}</td>`;
  const share = `${(100 * (bar ?? 0)).toFixed(1)}%`;
  return html`<td class="figure">${bars && bar !== undefined && html`<span class="bar"><span style="width:${share}"></span></span>`}${numbers(content)}</td>`;
}

/** The first rows of a listing, with a note that says how many there are in all, and `remark`. */
export function table(listing: Listing, most: number, remark: Markup | string = ''): Markup {
  const cut = listing.length > most ? `The first ${most} of ${listing.length.toLocaleString('en')}. ` : '';
  const { columns } = listing;
  const row = ({ cells, bar }: ListingRow) =>
    html`<tr>${columns.map((column, at) => cell(column, cells[at] ?? '', bar))}</tr>\n`;
  return html`<table>
<thead><tr>${columns.map(({ title }) => html`<th scope="col">${title === 'p' ? html`<i>p</i>` : title}</th>`)}</tr></thead>
<tbody>${firstRows(listing, most).map(row)}</tbody>
</table>
${(cut || remark) && html`<p class="aside">${cut}${remark}</p>`}`;
}
