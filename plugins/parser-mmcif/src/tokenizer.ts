// Splits CIF 1.1 text into tokens, without making strings.
import { TangereError, decodeText, lineNumberAt, type ReadContext } from '@tangere/core';
import { nameAt } from './names.js';
import type { Scanner } from './scanner.js';

export const Token = { End: 0, Value: 1, Tag: 2, Loop: 3, Block: 4 } as const;
export type Token = (typeof Token)[keyof typeof Token];

const LF = 10;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const QUOTE = 39;
const DOT = 46;
const SEMICOLON = 59;
const QUESTION = 63;
const UNDERSCORE = 95;

export class Tokenizer {
  readonly bytes: Uint8Array;
  readonly context: ReadContext;
  /** A quicker way through plain rows, where there is one. */
  readonly scanner: Scanner | undefined;
  position = 0;
  /** The last token's text, without its quotes. `?` and `.` come back empty. */
  start = 0;
  end = 0;

  constructor(bytes: Uint8Array, context: ReadContext, scanner?: Scanner) {
    this.scanner = scanner;
    this.bytes = bytes;
    this.context = context;
  }

  fail(reason: string, position: number = this.start): never {
    const line = lineNumberAt(this.bytes, Math.min(position, this.bytes.length - 1));
    throw new TangereError('input', reason, { source: this.context.source, line });
  }

  text(): string {
    return decodeText(this.bytes, this.start, this.end);
  }

  /** The position after the end of the line that holds `from`. */
  nextLine(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && bytes[at] !== LF) at++;
    this.#checkLength(from, at);
    return at + 1;
  }

  #checkLength(from: number, to: number): void {
    const { lineLength } = this.context.limits;
    if (to - from > lineLength)
      this.fail(`the line is longer than ${lineLength} bytes; raise limits.lineLength to read it`, from);
  }

  /** Moves past white space and comments. */
  skipBlank(): void {
    const { bytes } = this;
    let at = this.position;
    for (;;) {
      while (at < bytes.length && bytes[at] <= SPACE) at++;
      if (at >= bytes.length || bytes[at] !== HASH) break;
      at = this.nextLine(at);
    }
    this.position = Math.min(at, bytes.length);
  }

  /** With `isUnread`, a quotation that isn't closed ends with its line: that fault harms only its own value. */
  next(isUnread = false): Token {
    this.skipBlank();
    const { bytes } = this;
    const start = (this.start = this.end = this.position);
    if (start === bytes.length) return Token.End;
    const first = bytes[start];
    if (first === QUOTE || first === DOUBLE_QUOTE) return this.#quoted(first, isUnread);
    if (first === SEMICOLON && (start === 0 || bytes[start - 1] === LF)) return this.#textField();
    let end = start + 1;
    while (end < bytes.length && bytes[end] > SPACE) end++;
    this.position = this.end = end;
    if (end - start < 5 && first !== UNDERSCORE) {
      if (end - start === 1 && (first === QUESTION || first === DOT)) this.end = start;
      return Token.Value;
    }
    this.#checkLength(start, end);
    if (first === UNDERSCORE) return Token.Tag;
    if (bytes[start + 4] !== UNDERSCORE) return Token.Value;
    const word = nameAt(bytes, start, start + 4);
    return word === 'data' ? Token.Block : word === 'loop' && end - start === 5 ? Token.Loop : Token.Value;
  }

  /** A quote closes the value only if white space follows it. */
  #quoted(quote: number, mayStayOpen: boolean): Token {
    const { bytes } = this;
    let end = ++this.start;
    while (
      end < bytes.length &&
      bytes[end] !== LF &&
      (bytes[end] !== quote || (end + 1 < bytes.length && bytes[end + 1] > SPACE))
    )
      end++;
    if (end === bytes.length || (bytes[end] === LF && !mayStayOpen)) this.fail('a quoted value is not closed');
    this.#checkLength(this.start, end);
    this.end = end;
    this.position = end + 1;
    return Token.Value;
  }

  #textField(): Token {
    const { bytes } = this;
    let close = this.nextLine(this.start);
    while (close < bytes.length && bytes[close] !== SEMICOLON) close = this.nextLine(close);
    if (close >= bytes.length) this.fail('a text field is not closed; the file may be cut short');
    this.position = close + 1;
    for (this.start++; this.start < close && bytes[this.start] <= SPACE;) this.start++;
    for (this.end = close; this.end > this.start && bytes[this.end - 1] <= SPACE;) this.end--;
    return Token.Value;
  }
}
