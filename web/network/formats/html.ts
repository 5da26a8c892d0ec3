// Layercut's own HTML files: the page saved with a network, and the report. Each holds a link, which is all that is
// read. They are known by their elements, since a script or a user's name may hold any words, and nothing is run.
import { Parser } from 'htmlparser2';
import { messageOf, Refusal } from '../../text/refusal';
import { type Fragment, parseFragment } from '../link';
import type { Network } from '../model';

export const html = { names: ['html'], title: 'Layercut’s own HTML file' } as const;

/** Every released report has its link under this heading. */
const REPORT_HEADING = 'To reproduce this';

/** What parts the files of a browser's "Single file" (MHTML), which is a mail message. */
function boundaryOf(text: string): string | undefined {
  const headers = /^[\w-]+: /.test(text) ? text.slice(0, Math.max(0, text.indexOf('\n\n'))) : '';
  return /^Content-Type: *multipart\/related;.{0,200}?boundary="([^"]+)"/ims.exec(headers)?.[1];
}

/** The page is the first section. It is decoded as far as it is ASCII, since a link is nothing else. */
function archivedPage(text: string, boundary: string): string {
  const [, section = ''] = text.split(`\n--${boundary}`, 2);
  const page = section.slice(section.indexOf('\n\n'));
  if (!/^Content-Transfer-Encoding: *quoted-printable/im.test(section.slice(0, -page.length))) return page;
  return page.replace(/=(?:[ \t]*\n|([0-7][\dA-F]))/g, (_, code?: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : '',
  );
}

const DOCUMENT = /^\s*<(?:!doctype\s+html|html)[\s>]/i;
/** A list of arcs may begin with a name like these, so a part of a page must end with a tag as well. */
const PART = /^\s*<(?:head|meta|title|style|script|body|main|section|div|table|h\d|p|pre|ul)[\s>]/i;

export function isHtml(text: string): boolean {
  // Browsers put a comment first, to say where a page was saved from.
  const start = text.replace(/\s*(?:<!--.*?-->|<\?xml[^>]*>)/gsy, '');
  const isPart = PART.test(start) && /<\/\w+>$/.test(start.trimEnd().slice(-20));
  return DOCUMENT.test(start) || isPart || boundaryOf(text) !== undefined;
}

interface Found {
  link?: string;
  title?: string;
  /** Whether the body is closed by a tag of its own. */
  whole?: boolean;
}

function scan(source: string): Found {
  const found: Found = {};
  let [text, heading] = ['', ''];
  new Parser({
    onopentag(tag, { name, content, href }) {
      if (tag === 'title' || tag === 'h2') text = '';
      if (tag === 'meta' && name === 'layercut-link') found.link ??= content;
      if (tag === 'a' && heading === REPORT_HEADING && href?.includes('#')) found.link ??= href;
    },
    ontext(piece) {
      text += piece;
    },
    onclosetag(tag, implied) {
      if (tag === 'title') found.title ??= text.trim();
      if (tag === 'h2') heading = text.replace(/\s+/g, ' ').trim();
      if (tag === 'body' && !implied) found.whole = true;
    },
  }).end(source);
  return found;
}

function whyNoNetwork({ title = '', whole }: Found): string {
  const [isPage, isReport] = [/(^|\s)Layercut$/.test(title), title.endsWith(': reliability report')];
  if ((isPage || isReport) && !whole)
    return `This is Layercut’s ${isPage ? 'page' : 'report'}, cut off before its network. Get the file again.`;
  if (isPage)
    return 'This is Layercut’s page with no network in it. To put one in, choose Share and "Save as one HTML file".';
  if (isReport) return `This report has lost its link, under "${REPORT_HEADING}", which held its network.`;
  return 'This is a web page (HTML) that holds no network: it is neither Layercut’s saved page nor its report. If it shows a table of arcs, copy the table and paste it, or save it as CSV.';
}

function fragmentOf(link: string): Fragment {
  try {
    return parseFragment(link);
  } catch (error) {
    throw new Refusal(`This file holds its network as a link. ${messageOf(error)}`);
  }
}

/** `link` is the fragment with its `#`, whatever address stood before it. */
export function readHtml(text: string): { network: Network; link: string; notes: string[] } {
  const boundary = boundaryOf(text);
  const found = scan(boundary ? archivedPage(text, boundary) : text);
  const link = `#${found.link?.slice(found.link.indexOf('#') + 1).trim() ?? ''}`;
  const { network, keys } = fragmentOf(link);
  if (!network) throw new Refusal(whyNoNetwork(found));
  return {
    network,
    link,
    notes: keys.scenario ? ['The file’s scenario is no part of its network, and is left out.'] : [],
  };
}
