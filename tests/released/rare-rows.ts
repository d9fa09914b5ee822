import { hash } from 'node:crypto';
import { useTools } from '../api/obey.ts';
import { PLUGIN_ARCHIVE } from '../api/plugin-rows.ts';
import { query } from '../api/snapshot.ts';
import type { World } from '../api/world.ts';
import { PNG } from '../kit/images.ts';
import { connectRelay } from '../kit/relay.ts';
import type { Tenant } from '../kit/tenant.ts';
import { until } from '../kit/until.ts';
import { archiveOf } from '../knowledge/rig.ts';

/** Fills the tables that a world leaves empty. The model must `obey`, and embed. */
export async function addRareRows(tenant: Tenant, world: World): Promise<void> {
  const { api, rookery, id } = tenant;
  await api.setProviderKey({ name: 'openai', api_key: rookery.env.OPENAI_API_KEY! });
  await api.setMemoryBlock({ id: world.agent, label: 'persona', value: 'Fond of walruses.' });
  await api.pushNotes({ id: world.vault, content: await archiveOf({ 'binary.md': '\0\0\0' }) });
  const post = { title: 'Once', body: 'Only once.', project: world.project };
  await tenant.http('POST /api/bulletin', post, { 'idempotency-key': 'once' });
  const relations = [{ target: 'classified', relation_type: 'related_to' }];
  await useTools(
    api,
    world.agent,
    {
      name: 'kg_store',
      args: { name: 'Ice', entity_type: 'concept', content: 'Cold.', relations },
    },
    { name: 'evaluate_goals', args: { evaluations: [{ goal: 'Keep', passed: true }] } },
  );

  const { call } = await connectRelay(tenant, { query: { project: 'cellar' } });
  await call('claim_files', { as: 'outer-keeper', file_paths: ['plans.txt'] });
  await call('add_notify_channel', { as: 'outer-keeper', target: 'keeper' });

  await rookery.api.uploadPlugin({ content: PLUGIN_ARCHIVE });
  await rookery.api.configurePlugin({ id: 'fixture', all_tenants: true });
  await rookery.api.updatePluginSettings({ deny: ['unwanted'] });
  await until(async () => (await query(tenant, 'SELECT FROM embeddings LIMIT 1')).length > 0);

  // These take a chat service, a tool that draws, or a fault.
  await query(
    tenant,
    `INSERT INTO chat_inputs (id, tenant_id, channel_id, key, lane, handled_at)
       VALUES (gen_random_uuid(), '${id}', '${world.channel}', 'update:1', '7', now());
     INSERT INTO images (id, tenant_id, bytes)
       VALUES ('${hash('sha256', PNG)}', '${id}', '\\x${PNG.toString('hex')}');
     INSERT INTO provider_holds (key, kind, reason, until)
       VALUES ('groq', 'rate_limit', 'Too many requests.', now());
     INSERT INTO pending_cancels (call_id, tenant_id) VALUES ('${world.codingRun}', '${id}')`,
  );
}
