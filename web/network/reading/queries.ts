// What the reader asks where two readings would give different numbers, and the choices that answer it.
import { Refusal } from '../../text/refusal';
import type { ColumnRole } from '../words/roles';

/** What `--assume` takes, each in words that answer its query. */
export const ASSUMPTIONS = {
  'same-names': 'They are one node',
  'distinct-names': 'They are different nodes',
  'separate-rows': 'Each row is an arc of its own',
  'first-row': 'Only the first such row counts',
  'one-component': 'They are one component, drawn in several places',
  'same-risks': 'They are one risk',
  'distinct-risks': 'They are different risks',
  'all-members': 'It takes out both those that name it and those listed',
  'each-risk': 'Each of those risks has these figures',
  'all-parallel': 'The parallel arcs fail with it',
  'own-risks': 'Such a row shares it with no other',
  'shape-is-sigma': 'The shape is its sigma, and the scale its median',
  'unlisted-nodes': 'Add what is missing as nodes',
  'blank-errors': 'Take each error as a blank',
  'no-end': 'Leave those rows out',
  'literal-names': "It is a node's name",
  'decimal-point': 'A point marks decimals, and a comma thousands',
  'decimal-comma': 'A comma marks decimals, and a point thousands',
  'all-rows': 'They are arcs of the network',
  'one-table': 'Leave that table out',
  comments: 'It is a comment',
  'counts-first': 'It counts the nodes and the arcs',
} as const;

export type Assumption = keyof typeof ASSUMPTIONS;

/** The options that answer queries, and their flags. */
const FLAGS = {
  map: '--map',
  assume: '--assume',
  alsoSheets: '--also-sheet',
  skipSheets: '--skip-sheet',
  direction: '--direction',
  format: '--format',
};

export interface Answer {
  readonly label: string;
  readonly setting: keyof typeof FLAGS;
  /** For `map`, the column that is to have the role. */
  readonly value: string;
  readonly role?: ColumnRole;
}

export interface About {
  readonly setting: Answer['setting'];
  /** As `--map` would name it. */
  readonly column?: string;
  readonly answers?: readonly Answer[];
  /** Most likely the file holds no network at all. */
  readonly unlikely?: boolean;
}

/** The page puts the query; elsewhere the advice names the flags. */
export class Unclear extends Refusal {
  constructor(
    readonly text: string,
    advice: string,
    readonly about: About,
  ) {
    super(`${text} ${advice}`);
  }
}

export const assuming = (...values: Assumption[]): Answer[] =>
  values.map((value) => ({ label: ASSUMPTIONS[value], setting: 'assume', value }));

function adviceFor({ label, setting, value, role }: Answer): string {
  const word = /^\d+$/.test(value) || (!role && /^[\w-]+$/.test(value)) ? value : JSON.stringify(value);
  const meaning = label.replace(/^(?!Weibull).(?=[a-z ])/, (first) => first.toLowerCase());
  return `${FLAGS[setting]} ${role ? `${role}=` : ''}${word} (${meaning})`;
}

export function query(text: string, answers: readonly Answer[], column?: string): Unclear {
  const advice = new Intl.ListFormat('en', { type: 'disjunction' }).format(answers.map(adviceFor));
  const setting = answers[0]?.setting ?? 'map';
  return new Unclear(text, `Give ${advice}.`, { setting, answers, ...(column && { column }) });
}

/** A file can raise endless queries; past this many the rest wait for the next reading. */
export const MOST_QUERIES = 40;

/** Everything that is open, in one refusal. */
export function refusalOf(lines: readonly string[]): string {
  const numbered = lines.map((line, at) => `${at + 1}. ${line}`);
  return (lines.length > 1 ? [`The file leaves ${lines.length} things open.`, ...numbered] : lines).join(
    '\n',
  );
}
