import type { Script } from '../../kit/scripted-model/index.ts';
import type { Tenant } from '../../kit/tenant.ts';
import { inPublic, obey } from '../../knowledge/rig.ts';
import { shellOf } from '../shell.ts';

export function memoryCommands(newTenant: (script?: Script) => Promise<Tenant>): void {
  test('a memory is set, found, shown with its versions, shared and deleted', async () => {
    const shell = shellOf(await newTenant());
    await shell.ok('memory', 'set', 'port', '8080', '--parse', '--tag', 'ops');
    await shell.ok('memory', 'set', 'port', 'Ask', 'the \u009b2J gateway');
    await shell.ok('memory', 'set', 'drink', 'tea', '--private');

    expect(await shell.ok('memory', '--tag', 'ops')).toMatch(/port +project .* Ask the \\u009b2J/);
    expect(await shell.ok('memory', 'search', 'gateway')).toMatch(/^port .*\n {2}│ Ask the/);
    expect(await shell.ok('memory', 'show', 'port')).toMatch(
      /^port, version 2\n.*by the person.*Versions.* 1 +replaced .* 8080\n/s,
    );
    expect(await shell.json('memory', 'share', 'drink')).toMatchObject({ owner_id: null });
    await shell.ok('memory', 'delete', 'port');
    expect(await shell.json('memory')).toMatchObject([{ key: 'drink' }]);
    expect(await shell.run(['memory', 'show', 'nothing'])).toMatchObject({ code: 1 });
    expect(await shell.run(['memory', 'set', 'a', '{', '--parse'])).toMatchObject({ code: 2 });
  });

  test('a conflict is resolved by the id that its listing shows', async () => {
    const tenant = await newTenant(obey);
    const shell = shellOf(tenant);
    for (const [agent, value] of Object.entries({ ann: 'Postgres', bob: 'SQLite' })) {
      await tenant.agent(agent, { capabilities: ['write_memory'] });
      const args = { key: 'database', value, scope: 'project' };
      await inPublic(tenant.api, agent, { name: 'write_memory', args });
    }
    await tenant.api.setMemoryBlock({ id: 'ann', label: 'persona', value: 'Calm.' });

    const [, id] = /^(\S+) .* conflict +ann /m.exec(await shell.ok('memory', '--conflicts'))!;
    expect(await shell.run(['memory', 'resolve', 'database'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${id} (project, by ann)`),
    });
    expect(await shell.ok('memory', 'resolve', id!)).toBe('Resolved "database" as: Postgres\n');
    expect(await shell.ok('memory', 'blocks', 'ann')).toMatch(/^persona +5 of 2000.*\n +│ Calm/);
  });
}
