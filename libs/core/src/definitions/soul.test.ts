import { CORE_CAPABILITIES, RookeryError, TOOL_CAPABILITIES } from '@rookery/contracts';
import { readConfig } from '@rookery/platform';
import * as fc from 'fast-check';
import { parseSoul } from './soul.ts';

const MINIMAL = 'name: clerk\npurpose: Keep the books.\n';

function parse(source: string | Uint8Array, env = {}) {
  return parseSoul(source, { file: 'a.yaml', config: readConfig(env) });
}

function withSchedule(fields: string): string {
  return `schedules: [{name: office, interval_seconds: 60, ${fields}}]`;
}

test('a name and a purpose are enough, and every other key gets its default', () => {
  expect(parse(MINIMAL).definition).toEqual({
    name: 'clerk',
    intent: null,
    purpose: 'Keep the books.',
    personality: null,
    constraints: null,
    goals: [],
    external: false,
    capabilities: [],
    default_model: null,
    default_provider: null,
    max_tool_iterations: null,
    context_budget: 150000,
    heartbeat_interval_seconds: null,
    schedules: [],
    persistent: false,
    proactive: 'backoff',
    autostart: false,
    max_concurrent_turns: 1,
    max_output_tokens: null,
    thinking: 'off',
    fallback_models: [],
    can_spawn: null,
    network: false,
    tool_policy: {},
    dangerous_commands: 'deny',
    workspace: 'shared',
    gates: [],
    vault_paths: [],
    soul_keys: [],
    skills: [],
  });
});

test('a file from Windows gives the same soul and the same text', () => {
  const text = `${MINIMAL}personality: |\n  Café.\n  Dry.\n`;
  const saved = `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  expect(parse(text).yaml).toBe(text);
  expect(parse(saved)).toEqual(parse(text));
  expect(parse(Buffer.from(saved, 'utf16le'))).toEqual(parse(text));
});

test.each([
  ['007', '007'],
  ['1.10', '1.10'],
  ['no', 'no'],
  ['“Clerk”', 'clerk'],
])('the name %s is read as %j', (written, name) => {
  expect(parse(`name: ${written}\npurpose: p`).definition.name).toBe(name);
});

test.each<[string, object]>([
  ['persistent: yes', { persistent: true, autostart: true }],
  ['persistent: "True"\nautostart: OFF', { persistent: true, autostart: false }],
  ['context_budget: "90000"', { context_budget: 90000 }],
  ['context_budget: 90,000', { context_budget: 90000 }],
  ['proactive: ｎｅｖｅｒ\ncontext_budget: ９０', { proactive: 'never', context_budget: 90 }],
  ['thinking: High', { thinking: 'high' }],
  ['thinking: off', { thinking: 'off' }],
  ['context_budget: 90_000', { context_budget: 90000 }],
  ['Proactive: NEVER\nmaxOutputTokens: 9', { proactive: 'never', max_output_tokens: 9 }],
  ['intent:\ngoals: ~\ncontext_budget: ""', { intent: null, goals: [], context_budget: 150000 }],
  ['constraints: []\ncan_spawn: []', { constraints: null, can_spawn: [] }],
  ['goals: Be quick, then right', { goals: ['Be quick, then right'] }],
  ['capabilities: File-Read, shell_exec, file_read', { capabilities: ['file_read', 'shell_exec'] }],
  ['can_spawn: ["*", Coder]', { can_spawn: ['*', 'coder'] }],
  ['goals:\n- Motto: "a" # note\n-\n- 42\n- Ask:', { goals: ['Motto: "a"', '42', 'Ask:'] }],
  ['goals: [“”, []]\npersonality: “ ”', { goals: [], personality: null }],
  ['goals:\n- “Speed: high”', { goals: ['Speed: high'] }],
  ['constraints:\n- Never: guess\n- Be brief', { constraints: '- Never: guess\n- Be brief' }],
  ['constraints:\n  - Never:\n    - guess\n  # note', { constraints: '- Never:\n  - guess' }],
  ['personality: |\n  “A”\n  \u00A0 b:\u00A0c\n', { personality: '“A”\n\u00A0 b:\u00A0c\n' }],
  ['intent: “A” or “B”', { intent: '“A” or “B”' }],
  ['intent: &a A\npersonality: *a', { personality: 'A' }],
  ['---\n', { name: 'clerk' }],
  [
    'gates: {command: make, max_retries: "0", block_on_failure: no}',
    { gates: [{ type: 'command', command: 'make', max_retries: 0, block_on_failure: false }] },
  ],
  [
    withSchedule('start_time: 9:00, end_time: 24:00, timezone: europe/berlin'),
    { schedules: [{ start_time: '09:00', end_time: '24:00', timezone: 'Europe/Berlin' }] },
  ],
  [withSchedule('timezone: Asia/Kolkata'), { schedules: [{ timezone: 'Asia/Kolkata' }] }],
  [withSchedule('days: [Wednesday, "2", 7]'), { schedules: [{ days: [0, 2, 3] }] }],
  [withSchedule('days: fri-mon'), { schedules: [{ days: [0, 1, 5, 6] }] }],
  [withSchedule('days: 0-7'), { schedules: [{ days: [0, 1, 2, 3, 4, 5, 6] }] }],
  [
    'schedules:\n- &a {name: a, interval_seconds: 5}\n- {name: b, <<: *a}',
    { schedules: [{ name: 'a' }, { name: 'b', interval_seconds: 5 }] },
  ],
])('%j is read as its author meant', (lines, expected) => {
  expect(parse(MINIMAL + lines)).toMatchObject({ definition: expected, warnings: [] });
});

test.each([
  ['persistant: true', /^a.yaml:3: unknown key "persistant".*Did you mean "persistent"\?$/],
  ['__proto__: {persistent: true}', /^a.yaml:3: unknown key "__proto__" is ignored. Remove/],
  ['constructor: a', /unknown key "constructor"/],
  ['capabilities:\n- file_read\n- shel_exec', /^a.yaml:5: .*Did you mean "shell_exec"\?$/],
  ['capabilities: [spawn_agent]', /refused while can_spawn is unset/],
  ['default_model: claude-haiku-4-5', /^a.yaml:3: .*ANTHROPIC_API_KEY.*uses the default model/],
  ['default_model: Qwen/Q\ndefault_provider: Acme', /acme\/Qwen\/Q.*uses the default model/],
  ['default_provider: openai', /no effect without default_model/],
  ['tool_policy: {shel_exec: deny}', /no built-in tool.*Did you mean "shell_exec"/],
  ['capabilities: [claude_code]', /may do only what this soul may/],
  ['intent: Close ticket #12', /intent ends at " #"/],
  ['gates: [{command: grep “a” b}]', /curly quote/],
])('%j gets a warning', (lines, warning) => {
  expect(parse(MINIMAL + lines)).toMatchObject({
    definition: { persistent: false },
    warnings: [expect.stringMatching(warning)],
  });
});

test('a model whose provider has a key gets no warning', () => {
  const source = `${MINIMAL}default_model: claude-haiku-4-5`;
  expect(parse(source, { ANTHROPIC_API_KEY: 'key' }).warnings).toEqual([]);
});

test.each([
  ['persistent: maybe', /:3: persistent cannot be "maybe". Use true or false\.$/],
  ['context_budget: 100.000', /:3: context_budget cannot be "100.000"/],
  ['context_budget: 99999999999', /:3: .*from 1 to 2147483647/],
  ['heartbeat_interval_seconds: 0', /:3: .*1 or more/],
  ['proactive: often', /:3: .*backoff, always, never/],
  ['can_spawn: true', /:3: .*\["\*"\]/],
  ['can_spawn: *', /:3: .*in quotes/],
  ['intent: *very* quick', /:3: .*in quotes/],
  ['intent: !urgent work', /:3: .*in quotes/],
  ['intent: Rule: be quick', /:3: a value holds ": "/],
  ['intent: "Be quick\ngoals: []\npersistent: no\n', /:3: a quote is not closed/],
  ['intent: “Rule: be quick”', /:3: .*curly quotes/],
  ['goals: [“a, b”]', /:3: .*curly quote/],
  ['goals:\n\t- a', /:4: .*tab/],
  ['goals:\n\u00A0\u00A0- a', /:4: .*no-break space/],
  ['goals:\n  - a\n  -\u00A0b', /:5: .*no-break space/],
  ['persistent:\u00A0true', /:3: .*no-break space/],
  ['Name: other', /:3: "Name" is already set on line 1/],
  ['---\nname: other', /:3: a second YAML document/],
  ['intent: "a\\0"', /:3: .*U\+0000/],
  ['"\\ud800": a', /:3: .*surrogate/],
  ['intent: a\uD800', /:3: .*surrogate/],
  ['goals: &a [*a]', /:3: .*ROOKERY_MAX_NESTING/],
  [withSchedule('timezone: Europe/Berln'), /:3: unknown time zone "Europe\/Berln"/],
  [withSchedule('start_time: 25:00'), /:3: start_time cannot be "25:00"/],
  [withSchedule('start_time: 9:00, end_time: 09:00'), /:3: the schedule ends when it starts/],
  [withSchedule('days: [8]'), /:3: days cannot be "8"/],
  ['schedules:\n- name: a', /:4: a schedule has no interval_seconds/],
  ['gates:\n- command: make\n  max_retries: 99', /:5: max_retries is out of range/],
  ['tool_policy: [shell_exec]', /:3: tool_policy cannot be a list/],
  ['tool_policy:\n  browser: maybe', /:4: browser cannot be "maybe"/],
  ['tool_policy:\n  browser:', /:4: browser cannot be/],
  ['tool_policy:\n  a, b: deny', /:4: "a, b" is not a tool's name/],
  ['tool_policy:\n  bash: allow\n  shell_exec: deny', /:5: "shell_exec" is already set/],
  ['workspace: private', /:3: workspace cannot be/],
  ['gates: [{type: agent, command: a}]', /:3: a gate has no agent/],
  ['gates: [{agent: qa, command: a}]', /:3: a gate of type agent takes no command/],
  ['gates: [{type: person, command: a}]', /:3: type cannot be "person"/],
])('%j is refused with its line', (lines, message) => {
  expect(() => parse(MINIMAL + lines)).toThrow(message);
});

test('a policy means the same in any letter case, and under the aliases of tools', () => {
  const lines = 'Tool-Policy:\n  Bash: ASK\n  "CRM__*": Deny\nworkspace: Per-User';

  expect(parse(MINIMAL + lines)).toMatchObject({
    definition: { tool_policy: { shell_exec: 'ask', 'crm__*': 'deny' }, workspace: 'per_user' },
    warnings: [],
  });
});

test.each([
  ['# nothing\n', /:1: the file is empty/],
  [`\`\`\`yaml\n${MINIMAL}\`\`\`\n`, /:1: .*Markdown code block/],
  ['- a\n', /:1: the soul cannot be a list/],
  ['name: a\npurpse: b', /:2: the soul has no purpose. Rename "purpse"/],
  ['name: ../a\npurpose: b', /:1: name cannot be "..\/a"/],
])('%j is no soul', (source, message) => {
  expect(() => parse(source)).toThrow(message);
});

test('all problems are reported at once, in the order of the file', () => {
  expect(() => parse(`${MINIMAL}network: 2\ncontext_budget: x`)).toThrow(
    /^a.yaml:3: network .*\na.yaml:4: context_budget .*$/,
  );
});

test('only an orchestrator may list more than 15 capabilities beside the core ones', () => {
  const fifteen = [...CORE_CAPABILITIES, ...TOOL_CAPABILITIES.slice(0, 15)].join(', ');
  const sixteen = `${MINIMAL}capabilities: [${fifteen}, juggle]`;

  expect(parse(`${MINIMAL}capabilities: [${fifteen}]`).definition.capabilities).toHaveLength(25);
  expect(() => parse(sixteen)).toThrow(/:3: 16 capabilities .* the limit is 15/);
  expect(parse(sixteen.replace('clerk', 'my-orchestrator')).definition).toMatchObject({
    capabilities: expect.arrayContaining(['juggle']),
    max_concurrent_turns: 8,
  });
});

describe('limits', () => {
  test('size is measured on the text, whatever its encoding', () => {
    const env = { ROOKERY_MAX_SOUL_BYTES: String(MINIMAL.length) };
    expect(parse(Buffer.from(MINIMAL, 'utf16le'), env).yaml).toBe(MINIMAL);
    expect(() => parse(`${MINIMAL}#`, env)).toThrow(
      expect.objectContaining({
        code: 'too_large',
        message: expect.stringContaining('ROOKERY_MAX_SOUL_BYTES'),
      }),
    );
  });

  test('nesting is allowed up to the limit, and no further', () => {
    const nested = (depth: number) => `${MINIMAL}goals: ${'['.repeat(depth)}a${']'.repeat(depth)}`;
    expect(parse(nested(63)).definition.goals).toHaveLength(1);
    expect(() => parse(nested(64))).toThrow(/:3: .*64 levels.*ROOKERY_MAX_NESTING/);
    expect(() => parse(nested(100_000))).toThrow(/ROOKERY_MAX_NESTING/);
    expect(() => parse(`${MINIMAL}goals:\n${'- '.repeat(100_000)}a`)).toThrow(/MAX_NESTING/);
  });

  test('aliases cannot multiply a small file', () => {
    const levels = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
    expect(() => parse(`${MINIMAL}a0: &a0 x\n${levels.join('\n')}`)).toThrow(/aliases expand/);
  });

  test('a flood of warnings is cut short', () => {
    const keys = Array.from({ length: 500 }, (_, n) => `key${n}: 1`);
    expect(parse(MINIMAL + keys.join('\n')).warnings.slice(20)).toEqual(['a.yaml: and 480 more.']);
  });
});

test('any mixture of YAML gives a soul, or an error with a line', async () => {
  const keys = ['goals', 'intent', 'constraints', 'gates', 'schedules', 'can_spawn', 'skills'];
  const marks = [...'[]{},"\'|>#?\t\n“”\u00A0\u200B', '- ', ': ', '\n  ', '&a ', '*a ', '<<: '];
  const piece = fc.constantFrom(...marks, ...keys.map((key) => `\n${key}: `), 'a', '1', '!!str ');
  await fc.assert(
    fc.property(fc.constantFrom(...keys), fc.array(piece), (key, pieces) => {
      let outcome: unknown;
      try {
        outcome = parse(`${MINIMAL}${key}: ${pieces.join('')}`).definition.name;
      } catch (error) {
        outcome = error instanceof RookeryError ? error.message : error;
      }
      expect(outcome).toMatch(/^(clerk$|a\.yaml:\d+: )/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
