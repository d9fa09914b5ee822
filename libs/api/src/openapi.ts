import { ErrorBody, EVENTS, Id, TurnDelta } from '@rookery/contracts';
import { VERSION } from '@rookery/platform';
import { z } from 'zod';
import { SECOND_STREAM_PATH, STREAM_PATH } from './event-stream.ts';
import { ROUTES, type JsonSchema, type Route } from './route.ts';

export { ROUTES, type JsonSchema, type Route };

const BYTES = { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } };

const envelope = { project_id: Id.nullable(), at: z.iso.datetime() };

const StreamEvent = z
  .union([
    z.object({ type: z.literal('ready'), id: z.int(), data: z.object({}) }),
    z
      .object({
        type: z.literal('gap'),
        id: z.int(),
        data: z.object({ first: z.int(), last: z.int() }),
      })
      .describe('The events with these ids have been pruned. Read the records anew.'),
    z.object({ type: z.literal('turn_delta'), data: TurnDelta }),
    ...Object.entries(EVENTS).map(([type, data]) =>
      z.object({
        type: z.literal(type),
        id: z.int(),
        data: z.object({ ...data.shape, ...envelope }),
      }),
    ),
  ])
  .meta({
    id: 'StreamEvent',
    description: '`type` and `id` are the `event` and `id` of the frame.',
  });

/** Each route's answer by its operation's name, and the named schemas that they refer to. */
export function outputSchemas(): {
  outputs: Record<string, JsonSchema>;
  named: Record<string, JsonSchema>;
} {
  const outputs = Object.fromEntries(
    ROUTES.map(({ operation }) => [operation.name, operation.output]),
  );
  const whole = z.toJSONSchema(z.object({ ...outputs, ErrorBody, StreamEvent }), {
    unrepresentable: 'any',
    override({ jsonSchema }) {
      // Fields may be added to any answer, so a validator must not refuse new ones.
      if (jsonSchema.additionalProperties === false) delete jsonSchema.additionalProperties;
      if (jsonSchema.format) delete jsonSchema.pattern;
    },
  });
  return { outputs: whole.properties as Record<string, JsonSchema>, named: whole.$defs ?? {} };
}

export function openApiDocument(): object {
  const { outputs, named } = outputSchemas();
  const paths: Record<string, Record<string, object>> = {};
  for (const route of ROUTES) {
    const path = route.path.replace(/[:*](\w+)/g, '{$1}');
    (paths[path] ??= {})[route.method.toLowerCase()] = describe(
      route,
      outputs[route.operation.name],
    );
  }
  paths[STREAM_PATH] = { get: STREAM };
  paths[SECOND_STREAM_PATH] = { get: { ...STREAM, operationId: 'stream_events_too' } };

  const document = {
    openapi: '3.1.0',
    info: { title: 'Rookery', version: VERSION, license: { name: 'MIT', identifier: 'MIT' } },
    security: [{ token: [] }],
    paths,
    components: { schemas: named, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
  return JSON.parse(
    JSON.stringify(document).replaceAll('#/$defs/', '#/components/schemas/'),
  ) as object;
}

const FAILURE = {
  description: 'An error.',
  content: { 'application/json': { schema: { $ref: '#/$defs/ErrorBody' } } },
};

function describe(route: Route, output: JsonSchema | undefined): object {
  const { name, summary, group, access, bytes, status = 200 } = route.operation;
  const success = {
    description: 'Done.',
    content: bytes === 'response' ? BYTES : { 'application/json': { schema: output } },
  };
  return {
    operationId: name,
    summary,
    description: `For ${access.who}.`,
    tags: [group],
    parameters: parametersOf(route),
    requestBody: bodyOf(route),
    responses: {
      ...(typeof status === 'number'
        ? { [status]: success }
        : { 200: success, 202: { ...success, description: 'Stored, and not finished yet.' } }),
      default: FAILURE,
    },
  };
}

function parametersOf({ operation, method, input, pathFields, hasJsonBody }: Route): object[] {
  const fields = Object.entries(input.properties).flatMap(([name, schema]): object[] => {
    if (pathFields.includes(name)) return [{ name, in: 'path', required: true, schema }];
    if (hasJsonBody || (operation.bytes && name === 'content')) return [];
    return [{ name, in: 'query', required: input.required?.includes(name) ?? false, schema }];
  });
  const key = { name: 'Idempotency-Key', in: 'header', schema: { type: 'string', maxLength: 255 } };
  return method === 'POST' ? [...fields, key] : fields;
}

function bodyOf({ operation, input, pathFields, hasJsonBody }: Route): object | undefined {
  if (operation.bytes === 'request') return { required: true, content: BYTES };
  if (!hasJsonBody) return undefined;
  const inBody = (name: string): boolean => !pathFields.includes(name);
  const required = input.required?.filter(inBody) ?? [];
  const properties = Object.fromEntries(
    Object.entries(input.properties).filter(([name]) => inBody(name)),
  );
  const schema = { ...input, properties, required };
  return { required: required.length > 0, content: { 'application/json': { schema } } };
}

const STREAM = {
  operationId: 'stream_events',
  summary: 'Follow what happens, as server-sent events.',
  tags: ['Events'],
  parameters: [
    { name: 'Last-Event-ID', in: 'header', schema: { type: 'string' } },
    { name: 'after', in: 'query', description: 'As Last-Event-ID.', schema: { type: 'integer' } },
    { name: 'deltas', in: 'query', description: 'Add `turn_delta`.', schema: { type: 'boolean' } },
    {
      name: 'deltas_of',
      in: 'query',
      description: 'Only those of the agent with this id.',
      schema: { type: 'string' },
    },
  ],
  responses: {
    200: {
      description: 'An endless stream.',
      content: { 'text/event-stream': { schema: { $ref: '#/$defs/StreamEvent' } } },
    },
    default: FAILURE,
  },
};
