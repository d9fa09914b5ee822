import { query } from '../api/snapshot.ts';
import { startRookery, type Rookery } from '../kit/rookery.ts';
import { SCRIPTED_EMBEDDING_MODEL } from '../kit/scripted-model/index.ts';
import { startPgvector } from '../kit/servers/pgvector.ts';
import { newTenant, type Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { inChat, obey, pushVault, requestFor } from './rig.ts';

const env = {
  ROOKERY_EMBEDDING_MODEL: SCRIPTED_EMBEDDING_MODEL,
  ROOKERY_EXACT_SEARCH_PASSAGES: '50',
};

function embedded(tenant: Tenant) {
  const waiting = `SELECT FROM passages WHERE tenant_id = '${tenant.id}' AND id NOT IN (SELECT passage_id FROM embeddings)`;
  return until(async () => (await query(tenant, waiting)).length === 0);
}

async function keys({ api }: Pick<Tenant, 'api'>, q: string) {
  return (await api.searchMemories({ q })).items.map(({ key }) => key);
}

describe.each(['without pgvector', 'on pgvector'])('with an embedding model, %s', (where) => {
  let rookery: Rookery;
  let postgres: Awaited<ReturnType<typeof startPgvector>> | undefined;

  beforeAll(async () => {
    postgres = where === 'on pgvector' ? await startPgvector() : undefined;
    rookery = await startRookery({
      protocol: 'openai',
      script: obey,
      env,
      database: postgres?.url,
    });
  }, 300_000);
  afterEach(() => {
    expect([...rookery.model.refusals, ...rookery.errors()]).toEqual([]);
    rookery.model.reset();
  });
  afterAll(async () => {
    await rookery?.stop();
    await postgres?.stop();
  });

  test('a text is found by its meaning, within the same walls and operators, and the calls are counted', async () => {
    const [tenant, outsider] = [await newTenant(rookery), await newTenant(rookery)];
    const { api } = tenant;
    await tenant.agent('ann');
    await api.saveMemory({ key: 'fleet', value: 'The automobile is leased.' });
    await api.saveMemory({ key: 'parking', value: 'Park the car outside.' });
    await api.saveMemory({ key: 'health', value: 'Ask the physician.' });
    await api.saveMemory({ key: 'mine', value: 'My vehicle.', private: true });
    await embedded(tenant);

    expect(await keys({ api: await tenant.person() }, 'car')).toEqual(['parking', 'fleet']);
    expect((await keys(tenant, 'car -leased')).sort()).toEqual(['parking']);
    expect(await keys(outsider, 'car')).toEqual([]);
    expect((await requestFor(tenant, 'ann', 'A doctor?')).lastMessage).toContain(
      'Ask the physician.',
    );
    expect(await inChat(api, 'ann', 'query_context', { query: 'doctor' })).toMatchObject({
      results: [{ key: 'health' }],
    });
    const calls = (await api.listModelCalls()).items.filter(
      ({ purpose }) => purpose === 'embedding',
    );
    expect(new Set(calls.map(({ status, cost_usd }) => `${status} ${cost_usd! > 0}`))).toEqual(
      new Set(['settled true']),
    );
  });

  test('an old passage is beyond the bound of the exact search, and within reach of the index', async () => {
    const tenant = await newTenant(rookery);
    await pushVault(tenant.api, { 'old.md': 'An automobile.' });
    const filler = Array.from({ length: 120 }, (_, n) => [
      `${n}.md`,
      `Filler about topic ${'abcdefghijkl'[n % 12]!.repeat(3 + n / 12)}.`,
    ]);
    await pushVault(tenant.api, Object.fromEntries(filler));
    await embedded(tenant);
    const indexes = () =>
      query(
        tenant,
        `SELECT FROM pg_index WHERE indexrelid = to_regclass('embeddings_hnsw_256') AND indisvalid`,
      );
    if (postgres) await until(async () => (await indexes()).length);

    const { items } = await tenant.api.searchNotes({ q: 'vehicle', vault: 'notes' });

    expect(items.map(({ path }) => path)).toEqual(postgres ? ['old.md'] : []);
  });

  test('a text that the model refuses holds up no other, and none is paid for twice', async () => {
    const tenant = await newTenant(rookery);
    rookery.model.scriptEmbeddings((texts) =>
      texts.some((text) => text.includes('poison')) ? { status: 400 } : undefined,
    );

    await pushVault(tenant.api, { 'a.md': '## One\nA car.\n## Two\npoison\n## Three\nA bill.' });
    await embedded(tenant);
    rookery.model.embedded.length = 0;
    await tenant.api.saveNote({
      path: 'a.md',
      content: '## One\nA car.\n## Two\npoison\n## Three\nAn invoice.',
    });
    await embedded(tenant);

    expect(rookery.model.embedded.filter((text) => text.startsWith('a ›'))).toEqual([
      'a › Three\nAn invoice.',
    ]);
    expect((await tenant.api.searchNotes({ q: 'vehicle', vault: 'notes' })).items).toHaveLength(1);
  });

  test('while the model fails or the budget is spent, words still find and turns go on', async () => {
    const [failing, spent] = [await newTenant(rookery), await newTenant(rookery)];
    await spent.api.setBudget({ scope: 'tenant', period: 'total', max_tokens: 1 });
    await spent.api.saveMemory({ key: 'fleet', value: 'The broke automobile.' });
    expect(await keys(spent, 'broke')).toEqual(['fleet']);
    expect(rookery.model.embedded.join()).not.toContain('broke');

    rookery.model.scriptEmbeddings(() => ({ status: 500 }));
    await failing.agent('ann');
    await failing.api.saveMemory({ key: 'fleet', value: 'The automobile is leased.' });

    expect((await requestFor(failing, 'ann', 'Which automobile?')).lastMessage).toContain(
      'is leased',
    );
  });
});
