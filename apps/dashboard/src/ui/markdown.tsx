import { wouldStallParser } from '@rookery/contracts/markdown-cost';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { createContext, Fragment, memo, use, type ReactNode } from 'react';
import { Code } from './code.tsx';

/** Past these, parsing could stall the tab, and the text is shown as it was written. */
const MAX_LENGTH = 30_000;
const MAX_DEPTH = 12;

export interface InwardLink {
  kind: 'wikilink' | 'address';
  target: string;
  /** As it was written. */
  raw: string;
  children: ReactNode;
}

interface Props {
  children: string;
  /** Shows wikilinks, and links that are no web or mail address. Without it they stay text. */
  inward?: (link: InwardLink) => ReactNode;
  /** The text was wrapped for an editor, so a line end within a paragraph is a space. */
  reflow?: boolean;
  maxLength?: number;
}

const Inward = createContext<Props['inward']>(undefined);

function InwardOrText(link: InwardLink): ReactNode {
  return use(Inward)?.(link) ?? link.raw;
}

interface Wikilink {
  type: 'wikilink';
  raw: string;
  text: string;
}

function wikilinkAt(source: string): Wikilink | undefined {
  const [raw, text = ''] = /^!?\[\[([^[\]\n]{1,2000})\]\]/.exec(source) ?? [];
  return raw ? { type: 'wikilink', raw, text } : undefined;
}

/**
 * Renders text that anyone may have written. No HTML is ever made from it: markup stays text, an
 * image is not loaded, and only web and mail addresses become links.
 */
export const Markdown = memo(function Markdown(props: Props): ReactNode {
  const { children: text, inward } = props;
  const tokens = tokensOf(props);
  return (
    <div className="prose">
      <Inward value={inward}>
        {tokens ? render(tokens, 0) : <p className="whitespace-pre-wrap">{text}</p>}
      </Inward>
    </div>
  );
});

function tokensOf({
  children: text,
  inward,
  reflow,
  maxLength = MAX_LENGTH,
}: Props): Token[] | undefined {
  try {
    if (text.length > maxLength || wouldStallParser(text)) return undefined;
    const extensions = inward && { inline: [wikilinkAt], renderers: {}, childTokens: {} };
    return new Lexer({ gfm: true, breaks: !reflow, extensions }).lex(text);
  } catch {
    return undefined;
  }
}

function render(tokens: Token[], depth: number): ReactNode {
  return tokens.map((token, index) => (
    <Fragment key={index}>
      {depth > MAX_DEPTH ? token.raw : renderOne(token as MarkedToken, depth + 1)}
    </Fragment>
  ));
}

function renderOne(token: MarkedToken | Wikilink, depth: number): ReactNode {
  const inner = 'tokens' in token && token.tokens ? render(token.tokens, depth) : undefined;
  switch (token.type) {
    case 'space':
      return null;
    case 'paragraph':
      return <p>{inner}</p>;
    // The page has its own headings, and a text's must not pass for them.
    case 'heading':
      return (
        <p
          data-heading={token.text}
          className={token.depth < 3 ? 'pt-1 text-[1rem] font-semibold' : 'font-semibold'}
        >
          {inner}
        </p>
      );
    case 'strong':
      return <strong className="font-semibold">{inner}</strong>;
    case 'em':
      return <em>{inner}</em>;
    case 'del':
      return <del>{inner}</del>;
    case 'blockquote':
      return <blockquote>{inner}</blockquote>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'code':
      return <Code>{token.text}</Code>;
    case 'br':
      return <br />;
    case 'hr':
      return <hr />;
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'list': {
      const items = token.items.map((item, index) => (
        <li key={index}>{render(item.tokens, depth)}</li>
      ));
      return token.ordered ? <ol start={token.start || 1}>{items}</ol> : <ul>{items}</ul>;
    }
    case 'table':
      return renderTable(token, depth);
    case 'wikilink': {
      const [target = '', shown] = token.text.split(/\\?\|/);
      return (
        <InwardOrText kind="wikilink" target={target} raw={token.raw}>
          {shown?.trim() || target}
        </InwardOrText>
      );
    }
    case 'link':
      if (!/^(https?:\/\/|mailto:)/i.test(token.href))
        return (
          <InwardOrText kind="address" target={token.href} raw={token.raw}>
            {inner}
          </InwardOrText>
        );
      return (
        <a
          href={token.href}
          title={token.href}
          target="_blank"
          rel="noopener noreferrer nofollow"
          className="link text-accent"
        >
          {inner}
        </a>
      );
    case 'text':
    case 'escape':
      return inner ?? token.text;
    default:
      return (
        <span className={'block' in token && token.block ? 'block whitespace-pre-wrap' : undefined}>
          {token.raw}
        </span>
      );
  }
}

function renderTable({ header, rows }: Tokens.Table, depth: number): ReactNode {
  const cells = (Cell: 'th' | 'td', row: Tokens.TableCell[]): ReactNode =>
    row.map(({ tokens, align }, index) => (
      <Cell key={index} style={{ textAlign: align ?? undefined }}>
        {render(tokens, depth)}
      </Cell>
    ));
  return (
    <div tabIndex={0} className="overflow-x-auto">
      <table>
        <thead>
          <tr>{cells('th', header)}</tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>{cells('td', row)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
