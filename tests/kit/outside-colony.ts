import type { Relay } from './relay.ts';

const TEAMS = 'api web data infra design growth support mobile search billing docs qa'.split(' ');
const JOBS = 'dev tester writer scout fixer'.split(' ');

/**
 * Registers external agents in a project: a chief, a lead for every 16 and their reports. Of every
 * ten reports, four work, one is blocked and two sleep. Returns the names, the chief's first.
 */
export async function settle(relay: Relay, project: string, count: number): Promise<string[]> {
  const call = (as: string, tool: string, args?: object) =>
    relay.call(tool, { project, as, ...args });
  const leads = TEAMS.slice(0, Math.max(2, Math.ceil(count / 16)));
  const names = ['chief'];
  await call('chief', 'register_agent', { name: 'chief', is_executive: true });
  await call('chief', 'register_profile', { slug: 'crew', name: 'Crew' });

  for (let index = 0; index < count - 1; index += 1) {
    const team = leads[index % leads.length]!;
    const isLead = index < leads.length;
    const name = isLead ? `${team}-lead` : `${team}-${JOBS[index % JOBS.length]}-${index}`;
    await call(name, 'register_agent', { name, reports_to: isLead ? 'chief' : `${team}-lead` });
    names.push(name);
    const lot = (index * 7) % 10;
    if (isLead || lot > 6) continue;
    if (lot > 4) {
      await call(name, 'sleep_agent');
      continue;
    }
    const title = `Ship part ${index} of the ${team} plan`;
    const filed = await call('chief', 'dispatch_task', { profile: 'crew', title });
    const task_id = (filed.task ?? filed).id;
    await call(name, 'claim_task', { task_id });
    await call(name, 'start_task', { task_id });
    if (lot === 1) await call(name, 'block_task', { task_id, reason: 'It needs a key.' });
  }
  return names;
}
