// What a command is, and how its flags are read.
import { parseArgs } from 'node:util';
import { hasUnclearComma, parseGrouped } from '../text/numbers';
import { Refusal } from '../text/refusal';
import { quote } from '../text/wording';

export interface Flag {
  /** What the usage calls its value; absent for a switch. */
  readonly value?: string;
  readonly help: string;
}

export type Flags = Readonly<Record<string, Flag>>;

export const JSON_FLAG: Flags = { json: { help: 'print JSON' } };

export interface Command {
  /** What follows the command's name, such as NETWORK. */
  readonly operands: string;
  readonly summary: string;
  readonly flags: Flags;
  run(args: Arguments): Promise<void>;
}

export class Arguments {
  readonly operands: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(words: string[], flags: Flags) {
    const typeOf = (name: string) => (flags[name]?.value ? 'string' : 'boolean');
    const options = Object.fromEntries(
      Object.keys(flags).map((name) => [name, { type: typeOf(name) } as const]),
    );
    // Not strict, so that the messages are ours and a value may start with a dash.
    for (const token of parseArgs({ args: words, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.operands.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value } = token;
      if (!Object.hasOwn(flags, name)) {
        const known = Object.keys(flags).map((flag) => `--${flag}`);
        throw new Refusal(`There is no flag ${quote(rawName)} here. There are: ${known.join(', ')}.`);
      }
      const needsValue = typeOf(name) === 'string';
      if (needsValue !== (value !== undefined) || (value?.startsWith('--') && !token.inlineValue)) {
        throw new Refusal(`${rawName} ${needsValue ? 'needs a value' : 'takes no value'}.`);
      }
      this.#values.set(name, [...(this.texts(name) ?? []), value ?? '']);
    }
  }

  has(flag: string): boolean {
    return this.#values.has(flag);
  }

  /** The last value given. */
  text(flag: string): string | undefined {
    return this.texts(flag)?.at(-1);
  }

  /** Every value of a flag that may be repeated. */
  texts(flag: string): string[] | undefined {
    return this.#values.get(flag);
  }

  /** Takes 1e6, 1_000_000, 0,95 and 95%. */
  number(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const value = hasUnclearComma(text) ? undefined : parseGrouped(text.replaceAll('_', ''));
    if (value === undefined) throw new Refusal(`--${flag} needs a plain number, unlike ${quote(text)}.`);
    return value;
  }
}
