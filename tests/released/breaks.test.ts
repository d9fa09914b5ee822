import { routeBreaks, toolBreaks } from './breaks.ts';
import { schemaComparer } from './schema-breaks.ts';

const [text, number, integer, nothing] = ['string', 'number', 'integer', 'null'].map((type) => ({
  type,
}));
const object = (properties, ...required) => ({ type: 'object', properties, required });
const list = (items) => ({ type: 'array', items });
const choice = (...values) => ({ ...text, enum: values });
const either = (...anyOf) => ({ anyOf });
const event = (type, fields) => object({ type: { ...text, const: type }, ...fields });

test.each([
  ['a new optional field', object({}), object({ a: text }), []],
  ['a wider type', integer, either(number, nothing), []],
  ['a new choice', choice('a'), choice('a', 'b'), []],
  ['any text for a choice', choice('a'), text, []],
  ['a looser limit', { ...text, maxLength: 5 }, { ...text, maxLength: 9 }, []],
  ['a new required field', object({}), object({ a: text }, 'a'), ['x.a is now required']],
  ['a dropped field', object({ a: text }), object({}), ['x.a is gone']],
  ['a narrower type', list(number), list(integer), ['x[] lost number']],
  ['no more null', { type: ['string', 'null'] }, text, ['x lost null']],
  ['a dropped choice', choice('a', 'b'), choice('a'), ['x lost "b"']],
  ['a choice for any text', text, choice('a'), ['x lost string']],
  ['a type for any value', {}, text, ['x lost any value']],
  ['a new limit', text, { ...text, maxLength: 9 }, ['x has a stricter maxLength']],
  [
    'a higher floor',
    { ...number, minimum: 0 },
    { ...number, minimum: 1 },
    ['x has a stricter minimum'],
  ],
  ['a new pattern', text, { ...text, pattern: 'a' }, ['x has a stricter pattern']],
  [
    'a new default',
    { ...text, default: 'a' },
    { ...text, default: 'b' },
    ['x has another default'],
  ],
])('in what a caller sends: %s', (_, old, now, breaks) => {
  expect(schemaComparer(old, now, 'sent')(old, now, 'x')).toEqual(breaks);
});

test.each([
  ['a new field', object({}), object({ a: text }, 'a'), []],
  ['a new choice', choice('a'), choice('a', 'b'), []],
  ['no more null', either(text, nothing), text, []],
  ['a new kind of event', either(event('a')), either(event('b'), event('a')), []],
  ['a dropped field', list(object({ a: text }, 'a')), list(object({})), ['x[].a is gone']],
  ['an optional field', object({ a: text }, 'a'), object({ a: text }), ['x.a can now be missing']],
  ['null', text, either(text, nothing), ['x can now be null']],
  ['a renamed choice', choice('a'), choice('b'), ['x lost "a"']],
  ['another type', text, number, ['x lost string', 'x can now be number']],
  ['a thinner event', either(event('a', { n: text })), either(event('a')), ['x.n is gone']],
])('in what a caller reads: %s', (_, old, now, breaks) => {
  expect(schemaComparer(old, now, 'read')(old, now, 'x')).toEqual(breaks);
});

test('follows references, also those that lead in a circle', () => {
  const tree = { $ref: '#/$defs/Tree' };
  const root = (fields) => ({ $defs: { Tree: object({ children: list(tree), ...fields }) } });

  expect(schemaComparer(root({ a: text }), root({}), 'read')(tree, tree, 'x')).toEqual([
    'x.a is gone',
  ]);
});

test('names the route or the tool that a change breaks', () => {
  const content = (schema) => ({ content: { 'application/json': { schema } } });
  const post = {
    operationId: 'add',
    parameters: [{ name: 'q', in: 'query', schema: text }],
    requestBody: content(object({ a: text })),
    responses: { 200: content(object({ id: text })), 202: content({}) },
  };
  const changed = {
    operationId: 'create',
    parameters: [{ name: 'q', in: 'query', required: true, schema: text }],
    requestBody: content(object({})),
    responses: { 200: content(object({})) },
  };

  expect(
    routeBreaks({ paths: { '/a': { post, put: post } } }, { paths: { '/a': { post: changed } } }),
  ).toEqual([
    'POST /a has another operationId',
    'POST /a: request.body.application/json.a is gone',
    'POST /a: request.query.q is now required',
    'POST /a: 200.application/json.id is gone',
    'POST /a no longer answers 202',
    'PUT /a is gone',
  ]);
  const tool = (name, fields) => ({ name, inputSchema: object(fields) });
  expect(toolBreaks([tool('a', { n: text }), tool('b', {})], [tool('a', {})])).toEqual([
    'a.n is gone',
    'b is gone',
  ]);
});
