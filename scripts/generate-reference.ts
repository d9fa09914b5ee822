import { ROUTES, type JsonSchema } from '../libs/api/src/openapi.ts';
import { listRelayTools, OPERATIONS, RELAY_TOOLS, Toolbox } from '../libs/core/src/index.ts';

function fieldsOf({ properties = {}, required = [] }: JsonSchema, skip: string[] = []): string {
  return Object.keys(properties)
    .filter((name) => !skip.includes(name))
    .map((name) => `\`${name}${required.includes(name) ? '' : '?'}\``)
    .join(', ');
}

function table(head: string[], rows: string[][]): string {
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

export function referencePage(): string {
  const groups = [...Map.groupBy(ROUTES, ({ operation }) => operation.group)].map(
    ([group, routes]) => {
      const rows = routes.map(({ operation, method, path, input, pathFields }) => [
        `\`${method} ${path}\``,
        `\`${operation.name}\``,
        /role (\w+)/.exec(operation.access.who)?.[1] ?? 'any',
        fieldsOf(input, [...pathFields, 'limit', 'cursor', 'order']),
        operation.summary,
      ]);
      return `### ${group}\n\n${table(['Route', 'Operation', 'Role', 'Input', 'What it does'], rows)}`;
    },
  );
  const tools = Toolbox.builtIn(OPERATIONS).tools.map(({ spec, capability }) => [
    `\`${spec.name}\``,
    `\`${capability}\``,
    fieldsOf(spec.parameters),
    spec.description,
  ]);

  const relayed = listRelayTools().map(({ name, description, inputSchema }) => [
    `\`${name}\``,
    RELAY_TOOLS.find(({ operation }) => operation.name === name)?.group ?? '',
    fieldsOf(inputSchema, ['project']),
    description,
  ]);

  return [
    '<!-- Generated from the operations by "npm run generate". Do not edit. -->',
    '# Routes and tools',
    '`?` marks an optional field. Types and answers are in `GET /api/openapi.json`, and the conventions in [api.md](api.md).',
    '## Routes',
    ...groups,
    '## Agent tools',
    'The last column is what the model is told.',
    table(['Tool', 'Capability', 'Arguments', 'Description'], tools),
    '## Tools of the MCP endpoint',
    'For [outside agents](outside-agents.md). Each also takes `project`.',
    table(['Tool', 'Group', 'Arguments', 'Description'], relayed),
  ].join('\n\n');
}
