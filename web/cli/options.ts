// The shared options as flags.
import type { OptionKind, OptionTable } from '../analysis/options';
import { chanceSpelt, type Figure } from '../network/figure';
import { columnMapOf, ROLES } from '../network/words/roles';
import { parseNumber } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';
import type { Arguments, Flags } from './command';

export const flagsOf = (table: OptionTable<string>): Flags =>
  Object.fromEntries(
    Object.values(table).map(([, usage, help]) => {
      const [flag, value] = usage.split(' ');
      return [flag, { value, help }];
    }),
  );

function roleAndColumn(text: string): [role: string, column: string] {
  const [, role, column] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (role && column) return [role, column];
  throw new Refusal(
    `--map takes ROLE=COLUMN, unlike ${quote(text)}. The roles are: ${Object.keys(ROLES).join(', ')}.`,
  );
}

const hasWords = (text: string): boolean => /\d.*\p{L}\s*$/u.test(text);

function pointOf(text: string): Figure {
  if (hasWords(text)) return text;
  // What is left of 1,000 or of 0,05 once the commas have parted the list.
  const point = /^0\d/.test(text) ? undefined : parseNumber(text);
  if (point !== undefined) return point;
  throw new Refusal(`--at needs plain numbers with commas between, such as 0.9,0.99, unlike ${quote(text)}.`);
}

/** Of a flag that is given. */
function valueOfFlag(args: Arguments, flag: string, kind: OptionKind): unknown {
  const [text = '', texts = []] = [args.text(flag), args.texts(flag)];
  if (kind === 'switch') return true;
  if (kind === 'number') return args.number(flag);
  if (kind === 'timeOrNone' && hasWords(text)) return text;
  if (kind === 'numberOrNone' || kind === 'timeOrNone') return text === 'none' ? null : args.number(flag);
  if (kind === 'chance') return chanceSpelt(text, args.number(flag) ?? 0);
  if (kind === 'columns') return columnMapOf(texts.map(roleAndColumn));
  if (kind === 'points') return texts.flatMap((list) => list.split(',').map(pointOf));
  return kind === 'texts' || kind === 'nodes' || kind === 'sinks' ? texts : text;
}

/** Those of a table's options that are given, by their names in the API. */
export function optionsFrom<Options>(args: Arguments, table: OptionTable<string>): Options {
  const given = Object.entries(table).flatMap(([name, [kind, usage]]) => {
    const [flag = ''] = usage.split(' ');
    return args.has(flag) ? [[name, valueOfFlag(args, flag, kind)]] : [];
  });
  return Object.fromEntries(given);
}
