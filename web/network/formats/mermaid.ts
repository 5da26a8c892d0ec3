// Mermaid flowcharts: nodes of any shape, chains of links with their texts, and lists joined by &.
import { isProbability, parseNumber } from '../../text/numbers';
import { counted } from '../../text/wording';
import type { Draft, Fields, Format, Place } from '../reading/draft';
import { decodeEntities } from '../reading/entities';
import { dropGroups } from '../reading/groups';
import { Scanner } from '../reading/scanner';
import { splitFields } from './table/words';

const GAP = /[ \t]+|%%\{(?:[^%]|%(?!%))*\}%%|%%.*/y;
const FRONT_MATTER = /\s*---[ \t]*\n(?:(?!---).*\n){0,200}---[ \t]*\n/y;
const HEADER = /(?:graph|flowchart(?:-elk)?)(?:[ \t]+(?:T[BD]|B[TR]|RL|LR|[<>^v]))?(?=[ \t]*(?:[;\n]|%%|$))/y;
const BREAK = /[;\n]/y;
/** Statements that only style the drawing. */
const STYLING =
  /(?:style|linkStyle|classDef|class|click|direction)[ \t]+(?![-=~&<.])[^\n;]*|acc(?:Title|Descr)[ \t]*(?::.*|\{[^}]*\})/y;
/** Most signs may stand in a name. An ampersand parts two nodes only with spaces round it. */
const ID = /(?:[\p{L}\p{M}\p{N}_!#$'*+?\\/,`]|(?<=\S)&|\.+(?![-.])|-(?![->.])|:(?!::)|%(?!%))+/uy;
/** A link may start a line. Where "x" or "o" does, it is taken for the node that it looks like. */
const BEFORE_LINK = /(?:\s|%%.*\n)+(?=<?(?:--|==|-?\.+-|-\.|~~~)|o(?:-{2,}|={2,})o\s|x(?:-{2,}|={2,})x\s)/y;
const SHAPE = /(?:[[({]{1,3}|>)(?:[/\\]?\s*"[^"]*"\s*[/\\]?|[^\])}"]*)[\])}]+/y;
const PROPERTIES = /@\{(?:"[^"]*"|[^}"])*\}/y;
const LINK = /[<ox]?(?:-{2,}[->ox]|={2,}[=>ox]|-?\.+-[>ox]?|~{3,})/y;
const LINK_WITH_TEXT =
  /[<ox]?(?:--[^\n]{1,300}?-{2,}[->ox]|==[^\n]{1,300}?={2,}[=>ox]|-\.[^\n]{1,300}?\.+-[>ox]?)/y;

const plainText = (text: string): string =>
  decodeEntities(
    text
      .replace(/<[^<>]*>|\bfa[bklrs]?:fa-[\w-]+/g, ' ')
      .replace(/#(\w+);/g, (_, name) => `&${/^\d/.test(name) ? '#' : ''}${name};`),
  )
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^"`?|`?"$/g, '');

/** At the first statement, if the text is a flowchart. */
function opened(text: string): { scanner: Scanner; title?: string } | undefined {
  const scanner = new Scanner(text, GAP);
  const title = /^title: *(.+)/m.exec(scanner.take(FRONT_MATTER) ?? '')?.[1];
  while (scanner.take('\n'));
  return scanner.take(HEADER) ? { scanner, title } : undefined;
}

class Flowchart {
  private readonly groups = new Set<string>();
  private readonly linkIds = new Set<string>();
  private invisible = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly draft: Draft,
  ) {}

  private node(): string {
    const { scanner, draft } = this;
    const { place } = scanner;
    const id = scanner.take(ID) ?? scanner.expected('a node');
    const shape = scanner.take(SHAPE)?.replace(/^(?:[[({]+[/\\]?|>)|[/\\]?[\])}]+$/g, '');
    scanner.take(/:::\w+(?:-\w+)*/y);
    const label = /\blabel: *("[^"]*"|[^,}\n]*)/.exec(scanner.take(PROPERTIES) ?? '')?.[1] ?? shape;
    if (!this.linkIds.has(id)) draft.mention(id, place);
    if (label) draft.nodes.get(id)?.fields.set('label', plainText(label));
    return id;
  }

  private nodes(): string[] {
    const ids = [this.node()];
    while (this.scanner.take('&')) ids.push(this.node());
    return ids;
  }

  private addLinks(tails: readonly string[], link: string, text: string, place: Place): string[] {
    const heads = this.nodes();
    // A mark at the start counts only where the same is at the end.
    const directed = /[>ox]$/.test(link) && !/^(<.*>|o.*o|x.*x)$/s.test(link);
    const [rest, fields = new Map() as Fields] = splitFields(` ${plainText(text).replace(/\s*=\s*/g, '=')}`);
    if (rest.trim()) fields.set('label', rest.trim());
    if (link.includes('~~~')) this.invisible++;
    else
      for (const from of tails) for (const to of heads) this.draft.add({ from, to, directed, fields, place });
    return heads;
  }

  private chain(): void {
    const { scanner } = this;
    for (let ends = this.nodes(); scanner.take(BEFORE_LINK) ?? !/[;\n]/.test(scanner.next ?? ';'); ) {
      const { place } = scanner;
      const id = scanner.take(/\w[\w-]*@(?!\{)/y);
      if (id) this.linkIds.add(id.slice(0, -1));
      const plain = scanner.take(LINK);
      const link = plain ?? scanner.take(LINK_WITH_TEXT) ?? scanner.expected('a link such as --> or ---');
      const text = plain
        ? scanner.take(/\|(?:\s*"[^"]*"\s*|[^|]*)\|/y)?.slice(1, -1)
        : link.replace(/^[<ox]?(--|==|-\.)|(-{2,}[->ox]|={2,}[=>ox]|\.+-[>ox]?)$/g, '');
      while (scanner.take('\n'));
      ends = this.addLinks(ends, link, text ?? '', place);
    }
  }

  read(): void {
    const { scanner, draft } = this;
    while (scanner.next) {
      const group = scanner.take(/subgraph\b[^\n;]*/y);
      if (group)
        this.groups.add(
          group
            .slice(8)
            .replace(/\[.*|"/g, '')
            .trim(),
        );
      else if (
        !(scanner.take(BREAK) ?? scanner.take(STYLING) ?? scanner.take(/end(?=[ \t]*(?:[;\n]|%%|$))/y))
      )
        this.chain();
    }
    dropGroups(this.groups, draft, 'subgraph');
    if (this.invisible > 0)
      draft.cautions.push(`Left out ${counted(this.invisible, 'invisible link')} (~~~).`);
  }
}

export const mermaid: Format = {
  names: ['mermaid', 'mmd'],
  title: 'a Mermaid flowchart',
  recognises: ({ text }) => opened(text) !== undefined,
  read({ text }, draft) {
    const { scanner, title } = opened(text) ?? new Scanner(text, GAP).expected('"flowchart" or "graph"');
    draft.name = title && plainText(title);
    new Flowchart(scanner, draft).read();
    const labels = draft.arcs.flatMap(({ fields }) => fields.get('label') ?? []);
    const named = draft.arcs.some(({ fields }) => fields.has('p'));
    if (named || labels.length === 0 || !labels.every((label) => isProbability(parseNumber(label)))) return;
    draft.unnamedProbability = 'label';
  },
};
