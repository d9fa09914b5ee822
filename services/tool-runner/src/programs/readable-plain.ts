// Prints what `readable.ts` does, for a page that is too much for that one. It builds no tree and
// passes over the page once, so it cannot tell what is hidden.

import { decodeEntities } from '@rookery/plugin-sdk/text';
import { printPage, readRequest } from './readable/request.ts';

/** What is never closed runs to the end, so that no part is searched twice. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style|template|svg|title)(?=[\s>])[^]*?(?:<\/\1\s*>|$)|<[/!?]?([a-z][\w-]*)[^>]*(?:>|$)/gi;
const BLOCK = /^(p|div|br|hr|li|dt|dd|tr|h\d|pre|table|section|article|blockquote)$/i;
const CELL = /^t[dh]$/i;

const { html } = await readRequest();
const title = /<title[^<>]{0,200}>([^<]*)/i.exec(html)?.[1] ?? '';
const lines = html
  .replace(MARKUP, (_markup, _skipped, name: string = '') =>
    BLOCK.test(name) ? '\n' : CELL.test(name) ? ' ' : '',
  )
  .replace(/\s{2,}/g, (gap) => (gap.includes('\n') ? '\n' : ' '));
printPage(decodeEntities(title), decodeEntities(lines));
