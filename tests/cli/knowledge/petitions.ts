import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Client } from '@rookery/client';
import type { Script } from '../../kit/scripted-model/index.ts';
import type { Tenant } from '../../kit/tenant.ts';
import { until } from '../../kit/until.ts';
import { writeFiles } from '../../knowledge/rig.ts';
import { shellOf, short } from '../shell.ts';

async function petition(api: Client, file: string, change: object = {}): Promise<string> {
  const { petition_id } = await api.createPetition({
    ...{ file, location: 'purpose', before: 'Be long.', after: 'Be brief.' },
    ...{ reason: 'People are in a hurry.', self_after: 'I get to the point.', ...change },
  });
  return short({ id: petition_id });
}

export function petitionCommands(newTenant: (script?: Script) => Promise<Tenant>): void {
  test('a petition is shown, rehearsed, modified, approved and rolled back', async () => {
    const tenant = await newTenant(({ system }) => (/Be terse/.test(system) ? 'Yes.' : 'Oh, yes.'));
    const { api } = tenant;
    const shell = shellOf(tenant);
    await tenant.agent('poet', { purpose: 'Be long.' });
    await api.messageAgent({ id: 'poet', text: 'Ready?' });
    const id = await petition(api, 'poet');
    const after = ['--after', 'Be terse.'];

    expect(await shell.ok('petitions', 'show', id)).toMatch(
      /- .*Be long\.\n(.*\n)? +\+ .*Be brief/,
    );
    expect(await shell.with({ COLUMNS: '120' }).ok('petitions', 'rehearse', id, ...after)).toMatch(
      /│ Ready\?\n\n +As it was +With the change\n +│ Oh, yes\. +│ Yes\.\n/,
    );
    expect(await shell.ok('petitions', 'approve', id, ...after)).toMatch(/^Modified and approved/);
    expect(await shell.ok('souls', 'export', '--to', '-')).toContain('Be terse.');
    await shell.ok('souls', 'export', 'poet', '--to', 'repository');

    const undo = /rollback (\S+\.bak)/.exec(await shell.ok('petitions', 'rollback', id))![1]!;
    expect(await shell.ok('petitions')).toMatch(/rolled_back +poet +purpose/);
    await shell.ok('souls', 'export', '--to', 'repository');
    expect(readFileSync(join(shell.cwd, 'repository/poet.yaml'), 'utf8')).toContain('Be long.');

    await shell.ok('petitions', 'rollback', undo);
    expect(await shell.run(['petitions', 'rollback', id])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Add --force to undo the later changes too'),
    });
  });

  test('the inbox marks a widening, and the id of its request names the petition', async () => {
    const tenant = await newTenant();
    const shell = shellOf(tenant);
    await tenant.soul('clerk', { capabilities: ['file_read'] });
    const change = { location: 'capabilities', before: 'file_read', after: 'shell_exec' };
    await petition(tenant.api, 'clerk', change);
    const [request] = await shell.json('reviews', '--kind', 'petition');

    expect(await shell.ok('reviews', short(request))).toMatch(
      /\+ .*shell_exec[^]*!! WIDENS CAPABILITIES.*\n!! .*shell_exec[^]*petitions rehearse/,
    );
    expect(await shell.run(['petitions', 'reject', short(request)])).toMatchObject({ code: 2 });
    expect(
      await shell.run(['chat'], `/petitions reject ${short(request)} Too much.`),
    ).toMatchObject({ code: 0, stdout: expect.stringContaining('Rejected the petition') });
  });

  test('a changed file is not overwritten until both changes are kept, and stays as saved', async () => {
    const tenant = await newTenant();
    const { api, home, token } = tenant.rookery;
    const shell = shellOf({ ...tenant, token });
    const save = (intent: string) => {
      const yaml = `\uFEFF# Ours\r\nname: bard\r\nintent: ${intent}\r\nautostart: false\r\npurpose: Be long.\r\n`;
      writeFiles(home, { 'souls/bard.yaml': Buffer.from(yaml, 'utf16le') });
    };
    save('Sings');
    await until(() => api.getSoul({ name: 'bard' }).catch(() => undefined));
    await api.approvePetition({ id: await petition(api, 'bard') });
    save('Hums');
    const request = short(
      await until(async () => (await api.listRequests({ kind: 'soul_conflict' })).items[0]),
    );

    expect(await shell.run(['souls', 'export'])).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/bard.yaml: has changes .* --force/),
    });
    expect(await shell.ok('reviews', request)).toMatch(/\+ intent: Hums.*reviews settle \w+ both/s);
    await shell.ok('reviews', 'settle', request, 'both');
    expect(await shell.ok('souls', 'export')).toMatch(/^Wrote version \d of bard to .*bard.yaml/);
    expect(readFileSync(join(home, 'souls/bard.yaml'), 'utf16le')).toMatch(
      /^\uFEFF# Ours\r\nname: bard\r\nintent: Hums\r\n.*Be brief\.\r\n$/s,
    );
  });

  test("a project's soul goes to the project's folder, and without one needs --to", async () => {
    const tenant = await newTenant();
    await tenant.api.createProject({ name: 'shop' });
    await tenant.api.saveSoul({ project: 'shop', yaml: 'name: clerk\npurpose: Sell.\n' });
    const shell = shellOf(tenant).with({ ROOKERY_PROJECTS_DIR: 'teams' });

    expect(await shell.run(['souls', 'export'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--to FOLDER'),
    });
    writeFiles(shell.cwd, { 'teams/store/project.yaml': 'name: shop\n' });
    expect(await shell.ok('souls', 'export')).toContain('teams/store/souls/clerk.yaml');
  });
}
