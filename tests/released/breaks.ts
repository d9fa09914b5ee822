import type { Json } from '../kit/scripted-model/index.ts';
import { schemaComparer } from './schema-breaks.ts';

/** How a new OpenAPI document breaks a program that was written against an old one. */
export function routeBreaks(oldDocument: Json, newDocument: Json): string[] {
  const sent = schemaComparer(oldDocument, newDocument, 'sent');
  const read = schemaComparer(oldDocument, newDocument, 'read');
  const routes = routesOf(newDocument);

  return [...routesOf(oldDocument)].flatMap(([route, old]) => {
    const now = routes.get(route);
    if (!now) return [`${route} is gone`];
    const answers = Object.entries<Json>(old.responses).flatMap(([status, answer]) =>
      now.responses[status]
        ? read(byMediaType(answer), byMediaType(now.responses[status]), `${route}: ${status}`)
        : [`${route} no longer answers ${status}`],
    );
    return [
      // The client's methods are named after it.
      ...(old.operationId === now.operationId ? [] : [`${route} has another operationId`]),
      ...sent(requestOf(old), requestOf(now), `${route}: request`),
      ...answers,
    ];
  });
}

/** The same for two answers to MCP's `tools/list`. */
export function toolBreaks(oldTools: Json[], newTools: Json[]): string[] {
  return oldTools.flatMap(({ name, inputSchema: old }) => {
    const now = newTools.find((tool) => tool.name === name)?.inputSchema;
    return now ? schemaComparer(old, now, 'sent')(old, now, name) : [`${name} is gone`];
  });
}

function routesOf({ paths }: Json): Map<string, Json> {
  return new Map(
    Object.entries<Json>(paths).flatMap(([path, methods]) =>
      Object.entries(methods).map(([method, one]) => [`${method.toUpperCase()} ${path}`, one]),
    ),
  );
}

/** The parameters and the body, as the fields of one object. */
function requestOf({ parameters, requestBody }: Json): Json {
  const parts: Json[] = parameters.map((one: Json) => ({ ...one, name: `${one.in}.${one.name}` }));
  if (requestBody) parts.push({ ...requestBody, name: 'body', schema: byMediaType(requestBody) });
  return {
    type: 'object',
    properties: Object.fromEntries(parts.map(({ name, schema }) => [name, schema])),
    required: parts.filter(({ required }) => required).map(({ name }) => name),
  };
}

function byMediaType({ content }: Json): Json {
  const schemas = Object.entries<Json>(content).map(([type, { schema = {} }]) => [type, schema]);
  return { type: 'object', properties: Object.fromEntries(schemas) };
}
