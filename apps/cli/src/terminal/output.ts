import { styleText } from 'node:util';
import { columnWidths, GAP, padding, truncate, wrap } from './layout.ts';
import { safeCommand, safeJson, safeLine, safeText } from './neutralise.ts';

export type Tone = 'bold' | 'dim' | 'green' | 'yellow' | 'red' | 'cyan';

export interface Toned {
  text: string;
  tone?: Tone;
}

export type Span = string | Toned;

export function toned(tone: Tone | undefined, text: string): Toned {
  return { text, tone };
}

function asToned(span: Span): Toned {
  return typeof span === 'string' ? { text: span } : span;
}

type Titled = [title: string, text: string];

/** Narrower than this, two columns of prose are harder to read than one. */
const WIDE = 100;

export interface Sink {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Every method takes text as it came, and makes it safe before it adds any colour. */
export class Output {
  readonly hasColour: boolean;
  private readonly sink: Sink;

  constructor(sink: Sink) {
    const { NO_COLOR, TERM } = process.env;
    this.sink = sink;
    this.hasColour = sink.isTTY === true && !NO_COLOR && TERM !== 'dumb';
  }

  /** In a pipe nothing is cut or wrapped, unless COLUMNS asks for it. */
  get width(): number {
    const asked = this.sink.columns || Math.floor(Number(process.env.COLUMNS));
    if (asked > 0) return asked;
    return this.sink.isTTY ? 80 : Infinity;
  }

  paint(tone: Tone | undefined, safe: string): string {
    return tone && safe && this.hasColour ? styleText(tone, safe, { validateStream: false }) : safe;
  }

  /** One line, whole. The terminal folds it, so an id or a command in it can be copied. */
  line(...spans: Span[]): void {
    const parts = spans.map(asToned).map(({ text, tone }) => this.paint(tone, safeLine(text)));
    this.print([parts.join('')]);
  }

  /** One line, cut to the width. */
  brief(text: string, tone?: Tone): void {
    this.print([this.paint(tone, truncate(safeLine(text), this.width))]);
  }

  heading(text: string): void {
    this.line();
    this.line(toned('bold', text));
  }

  /** Text that is the whole result, with its own line breaks. */
  text(text: string, tone?: Tone): void {
    this.print([this.paint(tone, safeText(text).replace(/\n$/, ''))]);
  }

  /** Someone else's words. The bar keeps them from passing for what Rookery itself has seen. */
  quote(text: string, indent = 2): void {
    const bar = `${' '.repeat(indent)}${this.paint('dim', '│')} `;
    const rows = wrap(safeText(text).trimEnd(), this.width - indent - 2);
    this.print(rows.map((row) => bar + row));
  }

  /** Two quotations to compare: beside each other where there is room, else one under the other. */
  sideBySide(left: Titled, right: Titled): void {
    if (this.width < WIDE || this.width === Infinity) {
      for (const [title, text] of [left, right]) {
        this.line(toned('bold', `  ${title}`));
        this.quote(text);
      }
      return;
    }
    const width = Math.floor(this.width / 2) - GAP.length;
    const column = ([title, text]: Titled): string[] => [
      this.paint('bold', truncate(safeLine(title), width)),
      ...wrap(safeText(text).replaceAll('\t', GAP).trimEnd(), width - 2).map(
        (row) => `${this.paint('dim', '│')} ${row}`,
      ),
    ];
    const [first, second] = [column(left), column(right)];
    const rows = Array.from({ length: Math.max(first.length, second.length) }, (_, index) => {
      const cell = first[index] ?? '';
      return (GAP + cell + padding(cell, width) + GAP + (second[index] ?? '')).trimEnd();
    });
    this.print(rows);
  }

  /** A command, to its last character. */
  command(command: string, indent = 2): void {
    const lines = safeCommand(command).split('\n');
    const sign = (index: number): string => this.paint('dim', index === 0 ? '$' : '>');
    this.print(lines.map((line, index) => `${' '.repeat(indent)}${sign(index)} ${line}`));
  }

  /** An argument of a call, to its last character. The bar keeps its lines from passing for others. */
  argument(name: string, value: string): void {
    const label = this.paint('dim', `    ${safeCommand(name).replaceAll('\n', '\\u000a')}:`);
    const lines = safeCommand(value).split('\n');
    const bar = `      ${this.paint('dim', '│')} `;
    this.print(
      lines.length > 1 ? [label, ...lines.map((line) => bar + line)] : [`${label} ${lines[0]}`],
    );
  }

  /** Labels with their values beside them. Those without a value are left out. */
  fields(fields: [label: Span, value: Span | null | undefined][], indent = 2): void {
    const shown = fields.flatMap(([label, value]) =>
      value ? [[asToned(label), asToned(value)] as const] : [],
    );
    const start = Math.max(...shown.map(([label]) => label.text.length)) + indent + GAP.length;
    for (const [label, value] of shown) {
      const name = ' '.repeat(indent) + safeLine(label.text);
      const head = this.paint(label.tone ?? 'dim', name) + padding(name, start);
      const rows = wrap(safeText(value.text), this.width - start);
      this.print(
        rows.map((row, index) => (index ? ' '.repeat(start) : head) + this.paint(value.tone, row)),
      );
    }
  }

  table(headers: string[], rows: Span[][]): void {
    const cells = [headers.map((header) => toned('dim', header)), ...rows].map((row) =>
      row.map(asToned).map(({ text, tone }) => toned(tone, safeLine(text))),
    );
    const widths = columnWidths(
      cells.map((row) => row.map(({ text }) => text)),
      this.width,
    );
    const draw = ({ text, tone }: Toned, column: number): string => {
      const width = widths[column] ?? 0;
      const shown = truncate(text, width);
      return this.paint(tone, shown) + padding(shown, width);
    };
    this.print(cells.map((row) => row.map(draw).join(GAP).trimEnd()));
  }

  json(value: unknown): void {
    this.print([safeJson(value)]);
  }

  private print(lines: string[]): void {
    this.sink.write(lines.map((line) => `${line}\n`).join(''));
  }
}
