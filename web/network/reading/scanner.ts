import { quote } from '../../text/wording';
import { type Place, placeIn, refusalAt } from './draft';

/** A cursor over text, for formats that are made of tokens. Every pattern given to it must be sticky. */
export class Scanner {
  offset = 0;

  /** `gap` matches one run of white space, or one comment. */
  constructor(
    readonly text: string,
    private readonly gap: RegExp,
  ) {
    this.moveTo(0);
  }

  /** Goes to the first token at or after an offset. */
  moveTo(offset: number): void {
    this.offset = offset;
    this.gap.lastIndex = offset;
    while (this.gap.test(this.text)) this.offset = this.gap.lastIndex;
  }

  get next(): string | undefined {
    return this.text[this.offset];
  }

  get place(): Place {
    return placeIn(this.text, this.offset);
  }

  /** Passes over the token if it comes next, and returns it. */
  take(token: RegExp | string): string | undefined {
    let end = this.offset;
    if (typeof token === 'string') {
      if (!this.text.startsWith(token, end)) return undefined;
      end += token.length;
    } else {
      token.lastIndex = end;
      if (!token.test(this.text)) return undefined;
      end = token.lastIndex;
    }
    const taken = this.text.slice(this.offset, end);
    this.moveTo(end);
    return taken;
  }

  expected(what: string): never {
    const found = /^\S+/.exec(this.text.slice(this.offset, this.offset + 30))?.[0];
    if (found) throw refusalAt(this.place, `expected ${what}, but found ${quote(found)}.`);
    throw refusalAt(
      placeIn(this.text, this.text.trimEnd().length),
      `the file ends where ${what} should follow. Is it cut off?`,
    );
  }
}
