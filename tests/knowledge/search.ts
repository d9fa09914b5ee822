import * as fc from 'fast-check';
import { query } from '../api/snapshot.ts';
import { until } from '../kit/until.ts';
import { inPublic, pushVault, type SetUp } from './rig.ts';

const MEMORIES = {
  deploys: 'Deployments to production happen on Thursdays, after the standup.',
  staging: 'Staging is deployed on every merge.',
  café: 'Zoë runs the Übersee résumé workshop in Łódź; Straße 5.',
  limit: 'Raise ROOKERY_MAX_TOOL_ROUNDS when getUserById fails with ERR-4012 on v1.2.3.',
  chinese: '我们的数据库每天凌晨备份一次。我的猫叫小白。',
  japanese: '東京のデータセンターは金曜日にメンテナンスを行います。',
  korean: '서울에서 회의를 합니다.',
  russian: 'Сервер перезапускается ночью.',
  languages: 'The parser is in C++, and GitHub Actions builds it.',
  hamlet: 'To be or not to be.',
};

export function searchTests(setUp: SetUp): void {
  async function stocked() {
    const tenant = await setUp();
    for (const [key, value] of Object.entries(MEMORIES))
      await tenant.api.saveMemory({ key, value });
    const find = async (q: string) =>
      (await tenant.api.searchMemories({ q })).items.map(({ key }) => key);
    return { ...tenant, find };
  }

  test('a question finds its answer first, in any script, with or without accents', async () => {
    const { find } = await stocked();
    const questions = {
      'On which day of the week do we deploy to production, exactly?': 'deploys',
      'zoe uebersee resume': 'café',
      CAFE: 'café',
      lodz: 'café',
      strasse: 'café',
      ['résumé'.normalize('NFD')]: 'café',
      ROOKERY_MAX_TOOL_ROUNDS: 'limit',
      'tool rounds': 'limit',
      get_user_by_id: 'limit',
      getuserbyid: 'limit',
      'err-4012': 'limit',
      'v1.2.3': 'limit',
      '数据库什么时候备份？': 'chinese',
      猫: 'chinese',
      メンテナンスはいつですか: 'japanese',
      ﾃﾞｰﾀｾﾝﾀｰ: 'japanese',
      서울: 'korean',
      СЕРВЕР: 'russian',
      'c++': 'languages',
      '"github actions"': 'languages',
      'to be or not': 'hamlet',
    };

    const found = await Promise.all(
      Object.keys(questions).map(async (q) => [q, (await find(q))[0]]),
    );

    expect(Object.fromEntries(found)).toEqual(questions);
  });

  test('operators demand, exclude and group', async () => {
    const { find } = await stocked();
    const queries = {
      'deploy AND merge': ['staging'],
      'thursday OR merge': ['deploys', 'staging'],
      'deploy NOT production': ['staging'],
      'deploy -production': ['staging'],
      'deploy AND NOT (merge OR nothing)': ['deploys'],
      '(merge OR parser) AND (staging OR github)': ['languages', 'staging'],
      'merge AND staging OR parser AND github': ['languages', 'staging'],
      '"on every merge" thursday': ['staging'],
      '"merge every"': [],
      '"数据库" -猫': [],
      'thurs* OR pars*': ['deploys', 'languages'],
      'staging AND': ['staging'],
      '((staging': ['staging'],
      '"staging': ['staging'],
      '': [],
      '?!': [],
    };

    const found = await Promise.all(
      Object.keys(queries).map(async (q) => [q, (await find(q)).sort()]),
    );

    expect(Object.fromEntries(found)).toEqual(queries);
    await expect(find('NOT staging')).rejects.toThrow(/only excludes/);
  });

  test('an excerpt is the stretch that matches, as plain text with the places of the words', async () => {
    const { api } = await setUp();
    const filler = 'Nothing of note. '.repeat(40);
    await api.saveMemory({
      key: 'long',
      value: `${filler}The <b>kestrels</b> nest here. ${filler}`,
    });

    const [{ excerpt, highlights }] = (await api.searchMemories({ q: 'kestrel nests' })).items as [
      never,
    ];

    expect(excerpt).toMatch(/^….{20,80}The <b>kestrels<\/b> nest here\..*…$/);
    expect((highlights as number[][]).map(([a, b]) => (excerpt as string).slice(a, b))).toEqual([
      'kestrels',
      'nest',
    ]);
  });

  test('no text of a query causes an error of the server', async () => {
    const { http } = await stocked();
    const piece = fc.oneof(
      fc.constantFrom(
        'AND',
        'OR',
        'NOT',
        '-',
        '(',
        ')',
        '"',
        "'",
        '\\',
        '*',
        ':*',
        '&',
        '|',
        '!',
        '<->',
        ' ',
        ' ',
        '%',
        'deploy',
        'a*',
        '猫',
        'ŉ',
        'ﷺ',
        '\u0301',
        '℀',
      ),
      fc.string({ unit: 'binary', maxLength: 6 }),
    );
    const samples = await fc.sample(fc.array(piece, { maxLength: 14 }), { seed: 8, numRuns: 300 });
    const texts = [
      ...samples.flatMap((pieces) => [pieces.join(' '), pieces.join('')]),
      ...['(', 'NOT ', 'x', 'a_', 'a AND ', '"a ', 'ab* '].map((text) => text.repeat(1500)),
      `"${'猫'.repeat(1000)}"`,
      'ﷺ'.repeat(1000),
    ];

    for (const [index, text] of texts.entries()) {
      const route = index % 3 ? 'memories' : 'vault';
      const { status } = await http(`GET /api/${route}/search?q=${encodeURIComponent(text)}`);
      expect([text, status < 500]).toEqual([text, true]);
    }
  });

  test('among thousands of passages with the same words, the one with all of them or in its title is found', async () => {
    const tenant = await setUp();
    const words = ['alpha', 'beta', 'gamma'];
    const sections = Array.from(
      { length: 3600 },
      (_, n) => `## Part ${n}\n${words[n % 3]} and more text`,
    );
    await pushVault(tenant.api, {
      'bulk.md': sections.join('\n'),
      'x-both.md': 'Some gamma, then beta, and alpha too.',
      'y/Gamma.md': 'The third letter.',
    });
    const first = async (q: string) =>
      (await tenant.api.searchNotes({ q, vault: 'notes' })).items[0]?.path;

    expect(await first('alpha beta gamma')).toBe('x-both.md');
    expect(await first('gamma')).toBe('y/Gamma.md');
  });

  test('query_context adds the results of completed tasks, and forgets one in the trash', async () => {
    const tenant = await setUp();
    const { api } = tenant;
    await tenant.agent('ann', { capabilities: ['complete_task'] });
    await api.saveMemory({ key: 'migration-rule', value: 'Never edit a migration.' });
    await pushVault(api, { 'db.md': 'How a migration is written.' });
    const description = JSON.stringify([
      { name: 'complete_task', args: { result: { finding: 'Batch the migration.' } } },
    ]);
    const { id } = await api.createTask({ title: 'Study locks', description, assign_to: 'ann' });
    const types = async () => {
      const [{ results }] = await inPublic(api, 'ann', {
        name: 'query_context',
        args: { query: 'migrations' },
      });
      return results.map(({ type }: { type: string }) => type).sort();
    };
    await until(async () => (await api.getTask({ id })).status === 'review_pending');
    expect(await types()).toEqual(['memory', 'note']);

    await api.approveTask({ id });
    expect(await types()).toEqual(['memory', 'note', 'task_result']);

    await api.deleteTask({ id });
    expect(await types()).toEqual(['memory', 'note']);
    await api.restoreTrashItem({ id: (await api.listTrash()).items[0]!.id });
    expect(await types()).toContain('task_result');
  });

  test('an edit keeps the passages that it does not touch', async () => {
    const tenant = await setUp();
    await pushVault(tenant.api, { 'a.md': '## One\nherons\n## Two\ncranes' });
    const passages = () =>
      query(tenant, `SELECT id, text FROM passages WHERE tenant_id = '${tenant.id}' ORDER BY id`);
    const [herons] = await passages();

    await tenant.api.saveNote({ path: 'a.md', content: '## One\nherons\n## Two\nstorks' });

    expect(await passages()).toEqual([herons, { id: expect.any(String), text: 'storks' }]);
  });

  test("every tenant finds Rookery's manual, and none can change it", async () => {
    const tenant = await setUp();
    await tenant.agent('ann');
    await until(async () => (await tenant.api.getVault({ id: 'rookery' })).synced_at);

    const [{ results }, doc] = await inPublic(
      tenant.api,
      'ann',
      { name: 'search_vault', args: { query: 'How do I restore a backup?' } },
      { name: 'get_vault_doc', args: { path: 'backup.md' } },
    );

    expect(results[0]).toMatchObject({ vault: 'rookery', path: 'backup.md' });
    expect(doc.content).toContain('rookery restore');
    const saving = tenant.api.saveNote({ path: 'backup.md', vault: 'rookery', content: 'Gone.' });
    await expect(saving).rejects.toMatchObject({ code: 'forbidden' });
    await expect(tenant.api.deleteVault({ id: 'rookery' })).rejects.toMatchObject({
      code: 'forbidden',
    });
  });
}
