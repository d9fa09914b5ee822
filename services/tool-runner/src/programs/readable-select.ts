// Prints, as JSON, the parts of a page that the selections in its argument name.

import { text } from 'node:stream/consumers';
import type { Selection } from '@rookery/plugin-sdk';
import { parsePage, type DomElement } from './readable/dom.ts';

function fieldsOf(element: DomElement, { fields = {} }: Selection): Record<string, string> {
  const values = Object.entries(fields).map(([name, { one, attribute }]) => {
    const part = one ? element.querySelector(one) : element;
    return [name, (attribute ? part?.getAttribute(attribute) : part?.textContent) ?? ''] as const;
  });
  return Object.fromEntries(values);
}

const selections = JSON.parse(process.argv[2] ?? '') as Record<string, Selection>;
const { body } = parsePage(await text(process.stdin));
const selected = Object.entries(selections).map(([name, selection]) => [
  name,
  body.querySelectorAll(selection.all).map((element) => fieldsOf(element, selection)),
]);
process.stdout.write(JSON.stringify(Object.fromEntries(selected)));
