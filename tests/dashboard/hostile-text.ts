import type { Page } from 'playwright-core';
import { loaded } from '../kit/browser.ts';
import { serveLocally } from '../kit/loopback.ts';
import { steps } from '../kit/steps.ts';
import { until } from '../kit/until.ts';
import { archiveOf, pushVault } from '../knowledge/rig.ts';
import { button, downloaded, sees } from './clicks.ts';
import { saveRun } from './coding-rows.ts';
import { WORKER } from './inbox.ts';
import { mcpProgram } from './mcp-program.ts';
import { PETITION } from './petitions.ts';
import type { Open } from './working.test.ts';

const MARK = '<script>window.hacked=1</script>';

function hostile(elsewhere: string): string {
  return [
    `${MARK} <img src="${elsewhere}/img" onerror="window.hacked=1">`,
    `<iframe src="${elsewhere}/frame"></iframe><style>@import "${elsewhere}/css";</style>`,
    `<a href="javascript:window.hacked=1">a</a> <meta http-equiv="refresh" content="0;url=${elsewhere}">`,
    `![pixel](${elsewhere}/pixel.png) ![by name][pixel] [![nested](${elsewhere}/nested.png)](https://example.org)`,
    '[one](javascript:window.hacked=1) [two](JaVaScRiPt:alert(1)) [three](&#106;avascript:alert(1))',
    '[four](data:text/html,x) <javascript:alert(1)> [five](/auth/logout) [six][script]',
    `[pixel]: ${elsewhere}/named.png\n[script]: javascript:alert(1)`,
  ].join('\n\n');
}

/** What the text would have made of the page, had it been taken for markup. */
function damageIn(page: Page): Promise<unknown[]> {
  return page.evaluate(() => {
    const made = document.querySelectorAll(
      'main :is(script, img, iframe, style, meta, object, embed, [onerror], [onload])',
    );
    const links = [...document.querySelectorAll<HTMLAnchorElement>('main a')].filter(
      ({ protocol, pathname }) => !/^https?:$/.test(protocol) || pathname.startsWith('/auth'),
    );
    return [
      ...[...made, ...links].map(({ outerHTML }) => outerHTML),
      ...('hacked' in window ? ['a script ran'] : []),
    ];
  });
}

export function hostileTextTests(open: Open): void {
  test("markup in an agent's text, a title, a tool or a file stays text, and loads nothing", async () => {
    const reached: unknown[] = [];
    const elsewhere = await serveLocally(({ url }, response) =>
      response.end(String(reached.push(url))),
    );
    const text = hostile(elsewhere.url);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg">${MARK}<image href="${elsewhere.url}/svg"/></svg>`;
    const files = {
      'page.html': text,
      'notes.md': text,
      'logo.svg': svg,
      '<img src=x onerror=alert(1)>.txt': text,
    };
    const work = steps(
      {
        text,
        calls: [
          ...Object.entries(files).map(([path, content]) => ({
            name: 'file_write',
            args: { path, content },
          })),
          { name: 'shell_exec', args: { command: `cat page.html # ${MARK}` } },
          { name: 'write_memory', args: { key: MARK, value: text, tags: ['<b>'] } },
          { name: 'update_memory_block', args: { label: 'persona', value: text } },
          {
            name: 'kg_store',
            args: {
              name: MARK,
              entity_type: 'system',
              content: text,
              relations: [{ target: '<img src=x>', relation_type: MARK, context: MARK }],
            },
          },
          { name: 'post_bulletin', args: { title: MARK, body: text } },
          {
            name: 'request_user_review',
            args: { summary: text, evidence: text, result: { text } },
          },
        ],
      },
      text,
    );
    const { api, agent, page, requested, rookery, visit } = await open((request) =>
      request.lastMessage.endsWith('Hello.') ? text : work(request),
    );
    const worker = await agent('worker', { ...WORKER, intent: MARK, goals: [MARK] });
    const task = await api.createTask({
      title: text.replaceAll('\n', ' ').slice(0, 200),
      description: text,
      assign_to: 'worker',
      gates: [{ type: 'command', command: 'cat page.html' }],
    });
    const turn = await until(async () => (await api.listTurns({ status: 'completed' })).items[0]);
    await until(async () => (await api.countRequests()).review);
    await api.messageAgent({ id: worker.id, text: 'Hello.' });
    await api.createCustomTool({ name: 'marked', description: text, command: `: '${MARK}'` });
    const listing = await api.createMcpServer({ name: 'listing', ...mcpProgram({ [MARK]: text }) });
    const failing = await api.createMcpServer({ name: 'failing', ...mcpProgram(text) });
    expect([listing.tools[0]?.description, failing.error]).toEqual([
      expect.stringContaining(MARK),
      expect.stringContaining(MARK),
    ]);
    await saveRun(rookery, {
      ...{ turn_id: turn.id, status: 'completed', prompt: text, result: text },
      lines: (['text', 'tool_call', 'tool_result', 'tool_error'] as const).map((kind) => [
        kind,
        text,
      ]),
    });
    const note = `---\nauthor: ${MARK}\n---\n${text}\n\n[[${MARK}]] [[Note|${MARK}]] ![[${elsewhere.url}/a.png]] [a](javascript:a.md)`;
    const vault = await pushVault(api, { 'Note.md': note });
    const { skills } = await api.uploadSkills({
      content: await archiveOf({ 'marked/SKILL.md': `---\ndescription: ${MARK}\n---\n${text}` }),
    });
    const [entity] = (await api.listEntities({ search: 'hacked' })).items;
    const review = (await api.listRequests({ kind: 'review' })).items[0]!;
    await api.createPetition({
      ...PETITION,
      ...{
        agent: 'worker',
        before: 'You are worker.',
        after: text,
        reason: text,
        self_after: text,
      },
    });

    for (const path of [
      ...['/knowledge', '/knowledge?q=hacked', `/agents/${worker.id}?tab=memory`],
      ...[`/knowledge/graph?entity=${entity!.id}`, `/knowledge/skills/${skills[0]!.id}`],
      ...[
        `/knowledge/vault/${vault.id}/note?path=Note.md`,
        '/souls/worker?tab=petitions',
        `/?request=${review.id}`,
      ],
      ...['/tools/custom', '/tools/mcp', `/tools/mcp/${listing.id}`, `/tools/mcp/${failing.id}`],
      ...[`/agents/${worker.id}?tab=tools`, `/agents/${worker.id}?tab=claude-code`],
      ...['/', '/tasks', `/tasks/${task.id}`, '/bulletin', '/agents', `/agents/${worker.id}`],
      ...[`/chat/${worker.id}`, `/threads/${turn.thread_id}`, `/turns/${turn.id}`],
      ...Object.keys(files).map((name) => `/files?file=${encodeURIComponent(name)}`),
    ]) {
      await visit(path);
      await sees(page.getByRole('main'), MARK);
      await page.evaluate(() =>
        document.querySelectorAll('details').forEach((fold) => (fold.open = true)),
      );
      await loaded(page);
      expect([path, await damageIn(page)]).toEqual([path, []]);
    }
    await elsewhere.close();

    expect(reached).toEqual([]);
    expect(requested.filter((url) => !url.startsWith(`${rookery.url}/`))).toEqual([]);
    const saved = page.waitForEvent('download');
    await expect(visit('/api/projects/default/files/page.html')).rejects.toThrow(
      'Download is starting',
    );
    await saved;
  }, 120_000);

  test('the security policy would stop markup that slipped through', async () => {
    const { page, errors, rookery } = await open();

    const stopped = await page.evaluate(async (elsewhere) => {
      const directives = new Set<string>();
      document.addEventListener('securitypolicyviolation', (event) =>
        directives.add(event.effectiveDirective),
      );
      await Promise.allSettled([
        (async () => (document.body.innerHTML = '<b>markup</b>'))(),
        Object.assign(new Image(), { src: elsewhere }).decode(),
        fetch(elsewhere),
      ]);
      while (directives.size < 3) await new Promise(requestAnimationFrame);
      return [...directives].sort();
    }, rookery.model.url);

    expect(stopped).toEqual(['connect-src', 'img-src', 'require-trusted-types-for']);
    expect(errors.splice(0)).not.toEqual([]);
  });

  test('text that is nested without end, and a command that hides a part, are shown as they are', async () => {
    const { api, page, visit } = await open();
    const gates = [{ type: 'command', command: 'ls \u202e; rm -rf ~ #\u200b' } as const];
    const description = `${'>'.repeat(9000)} the bottom\n\n${'*a '.repeat(3000)}`;
    const { id } = await api.createTask({ title: 'Deep', description, gates, status: 'planned' });

    await visit(`/tasks/${id}`);

    await sees(page, 'the bottom');
    await sees(page, 'ls ‹U+202E›; rm -rf ~ #‹U+200B›');
  });

  test('an exported CSV holds no formula', async () => {
    const { api, person, page, visit } = await open();
    const titles = [
      '=HYPERLINK("http://example.org")',
      '+1+1',
      '-2+3',
      '@SUM(A1)',
      'a;=1+1',
      'plain, "quoted"',
    ];
    const colleague = await person({ name: '=cmd|calc' });
    for (const title of titles) await colleague.createTask({ title, status: 'planned' });
    await api.messageAgent({
      id: (await api.createAgent({ name: 'scribe', soul: 'writer' })).id,
      text: 'Hello.',
    });

    const exported = [];
    for (const path of ['/tasks', '/settings/audit', '/activity/usage']) {
      await visit(path);
      exported.push(await downloaded(page, button(page, 'Export CSV')));
    }

    const [tasks, audit, usage] = exported;
    for (const cell of [
      `"'=HYPERLINK(""http://example.org"")"`,
      `"'+1+1"`,
      `"'-2+3"`,
      `"'@SUM(A1)"`,
      `"a;'=1+1"`,
      '"plain, ""quoted"""',
    ]) {
      expect(tasks).toContain(`,${cell},`);
    }
    expect(audit).toContain(`,"'=cmd|calc",`);
    expect(usage!.trim().split('\r\n')).toHaveLength(2);
    expect(exported.filter((csv) => /(^|[,;\n])"?[=+\-@]/.test(csv))).toEqual([]);
  });
}
