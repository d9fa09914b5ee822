import { inChat, inPublic, type SetUp } from './rig.ts';

const store = (name: string, content: string, more: object = {}) => ({
  name: 'kg_store',
  args: { name, entity_type: 'system', content, ...more },
});
const to = (target: string, relation_type = 'depends on', strength = 50) => ({
  target,
  relation_type,
  strength,
});
const names = ({ entities }: { entities: { name: string }[] }) =>
  entities.map(({ name }) => name).sort();

export function graphTests(setUp: SetUp): void {
  async function withGraph() {
    const tenant = await setUp();
    await tenant.agent('ann');
    await tenant.agent('bob');
    const stored = await inPublic(
      tenant.api,
      'ann',
      store('Checkout', 'Takes payments.', {
        confidence: 90,
        tags: ['money'],
        relations: [to('Ledger', 'depends on', 80), to('Mailer', 'uses', 20)],
      }),
      store('ledger', 'Keeps the books.', { relations: [to('Postgres'), to('Checkout', 'feeds')] }),
    );
    return { ...tenant, stored };
  }

  test('a relation makes its target, which a later store fills in under any letter case', async () => {
    const { api, stored } = await withGraph();

    expect(stored).toMatchObject([
      { created: true, new_targets: ['Ledger', 'Mailer'] },
      { created: false, new_targets: ['Postgres'] },
    ]);
    const { items, relations } = await api.listEntities({ search: 'books' });
    expect(items).toMatchObject([{ name: 'ledger', entity_type: 'system', agent_name: 'ann' }]);
    expect(relations).toEqual([]);
    expect((await api.getEntity({ id: items[0]!.id })).neighbours).toHaveLength(2);
  });

  test('a traversal keeps to its depth, direction, types and strength, and survives a cycle', async () => {
    const { api } = await withGraph();
    const walks = [
      {},
      { depth: 3 },
      { depth: 3, min_strength: 60 },
      { depth: 2, relation_types: ['Depends-On'], direction: 'outgoing' },
      { direction: 'incoming' },
    ];

    const results = await inPublic(
      api,
      'bob',
      ...walks.map((walk) => ({ name: 'kg_traverse', args: { name: 'checkout', ...walk } })),
    );

    expect(results.map(names)).toEqual([
      ['Checkout', 'Mailer', 'ledger'],
      ['Checkout', 'Mailer', 'Postgres', 'ledger'],
      ['Checkout', 'ledger'],
      ['Checkout', 'Postgres', 'ledger'],
      ['Checkout', 'ledger'],
    ]);
    expect(results[4].relations).toMatchObject([
      { from: 'ledger', relation_type: 'feeds', to: 'Checkout' },
    ]);
  });

  test("a search is of the agent's own graph unless it asks for its team's", async () => {
    const { api } = await withGraph();
    const searches = [
      { text: 'Who keeps books?' },
      { text: 'Who keeps books?', include_other_agents: true },
      { agent_name: 'ann', min_confidence: 80 },
      { agent_name: 'ann', text: 'payments books', tags: ['money'] },
      { agent_name: 'ann', name: 'MAIL', entity_type: 'concept' },
    ];

    const results = await inPublic(
      api,
      'bob',
      ...searches.map((args) => ({ name: 'kg_search', args })),
    );

    expect(results.map(names)).toEqual([[], ['ledger'], ['Checkout'], ['Checkout'], ['Mailer']]);
  });

  test('an agent deletes only its own entities, and their relations go too', async () => {
    const { api } = await withGraph();
    const call = { name: 'kg_delete', args: { entity_name: 'Ledger' } };

    expect(await inPublic(api, 'bob', call)).toMatchObject([{ error: { code: 'forbidden' } }]);
    const [, found] = await inPublic(api, 'ann', call, {
      name: 'kg_search',
      args: { text: 'books' },
    });

    expect(found.count).toBe(0);
    expect((await api.listEntities()).relations).toMatchObject([{ relation_type: 'uses' }]);
  });

  test('a relation from a private entity does not show at its shared end', async () => {
    const tenant = await withGraph();
    const { args } = store('Layoffs', 'Planned.', { relations: [to('Checkout', 'affects')] });
    await inChat(tenant.api, 'ann', 'kg_store', args);

    const own = await inChat(tenant.api, 'ann', 'kg_traverse', { name: 'Checkout' });
    const others = await inChat(await tenant.person(), 'ann', 'kg_traverse', { name: 'Checkout' });

    expect(names(own)).toContain('Layoffs');
    expect(JSON.stringify(others)).not.toMatch(/Layoffs|affects/);
  });
}
