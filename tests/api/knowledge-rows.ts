import type { Tenant } from '../kit/tenant.ts';
import { archiveOf, inPublic } from '../knowledge/rig.ts';
import { query } from './snapshot.ts';

const project = 'cellar';

export const ARCHIVE = await archiveOf({ 'SKILL.md': '---\nname: annex\n---\nMore.' });

/** Fits any soul that has no personality. */
export const PETITION = {
  ...{ location: 'personality', before: '(none)', after: 'Kind.' },
  ...{ reason: 'It is nicer.', self_after: 'I am kind.' },
};

/** Memories in conflict, a graph, a vault, a skill and petitions. Every text holds "walrus". */
export async function addKnowledge(tenant: Tenant, agent: string, colleague: string) {
  const { api } = tenant;
  const [name, text] = ['classified', 'classified walrus'];
  const remember = (value: string) => ({ name: 'set_memory', args: { key: name, value } });
  await inPublic(api, colleague, remember(text));
  const [, entity] = await inPublic(api, agent, remember(name), {
    name: 'kg_store',
    args: { name, entity_type: 'concept', content: text },
  });
  const [memory] = (await api.listAllMemories({ conflicts: true })).items;
  const secret = await api.saveMemory({ key: 'own', value: text, project, private: true });

  const vault = await api.createVault({ name: 'keeper', project });
  await api.pushNotes({ id: vault.id, content: await archiveOf({ 'classified.md': text }) });
  const { skills } = await api.uploadSkills({
    project,
    content: await archiveOf({ 'keeper/SKILL.md': text }),
  });

  const soul = await api.getSoul({ name: 'keeper', project });
  const petition = async (after: string) =>
    (await api.createPetition({ ...PETITION, after, file: soul.name, project })).petition_id;
  // Only the first tenant has files, so the question about one is put here as the import would.
  const details = { soul_id: soul.id, file: 'keeper.yaml', file_hash: 'x', file_yaml: soul.yaml };
  const [conflict] = await query(
    tenant,
    `INSERT INTO requests (id, tenant_id, project_id, kind, title, details)
     VALUES (gen_random_uuid(), '${tenant.id}', '${soul.project_id}', 'soul_conflict', '${name}', '${JSON.stringify(details)}')
     RETURNING id`,
  );
  return {
    memory: memory!.id,
    otherMemory: (await api.saveMemory({ key: 'other', value: text, project })).id,
    privateMemory: secret.id,
    entity: entity.id as string,
    vault: vault.id,
    skill: skills[0]!.id,
    petition: await petition(text),
    otherPetition: await petition(name),
    backup: `keeper.v1.${soul.id}.bak`,
    soulConflict: conflict.id as string,
  };
}
