import { createClient } from '@rookery/client';
import { obey } from '../api/obey.ts';
import { closeAtEnd, newPlace } from '../backup/place.ts';
import { startRookery } from '../kit/rookery.ts';
import { startScriptedModel } from '../kit/scripted-model/index.ts';
import { createDatabase } from '../kit/servers/index.ts';
import { sharedRookery } from '../kit/tenant.ts';
import { routeBreaks, toolBreaks } from './breaks.ts';
import { fixturePath, interfacesOf, printTables, readFixture } from './fixtures.ts';
import { recordedVersions, ROOKERY_SECRET_KEY } from './fixtures.ts';

const newTenant = sharedRookery();

describe.each(recordedVersions())('since %s', (version) => {
  test('no route and no MCP tool breaks a caller', async () => {
    const { openApi, tools } = await interfacesOf(await newTenant());

    expect(routeBreaks(readFixture(version, 'openapi.json'), openApi)).toEqual([]);
    expect(toolBreaks(readFixture(version, 'mcp-tools.json'), tools)).toEqual([]);
  });

  test('a backup with rows in every table migrates whole, and its work goes on', async () => {
    const { token, world, tables } = readFixture(version, 'contents.json');
    const { url, drop } = await createDatabase({ migrated: false });
    closeAtEnd(drop);
    const place = newPlace({ DATABASE_URL: url, ROOKERY_SECRET_KEY });

    const restored = await place.run(['restore', fixturePath(version, 'backup.tar.gz')]);

    expect(restored).toMatchObject({ code: 0 });
    expect(await printTables(url, tables)).toEqual(tables);

    // The first tenant has no key, and its heartbeats are long due.
    const model = await startScriptedModel(obey, { requireKey: false });
    closeAtEnd(() => model.close());
    const rookery = await startRookery({
      ...{ database: 'embedded', protocol: 'openai', model },
      // The only key to the model is the one that the tenant has stored.
      env: { DATABASE_URL: url, ROOKERY_HOME: place.home, ROOKERY_SECRET_KEY, OPENAI_API_KEY: '' },
    });
    closeAtEnd(rookery.stop);
    const api = createClient({ url: rookery.url, token });
    const project = world.project;

    const plans = await api.downloadFile({ id: project, path: 'plans.txt' });
    expect(Buffer.from(plans).toString()).toBe('classified');
    expect((await api.searchNotes({ q: 'walrus', project })).items).not.toEqual([]);
    expect((await api.searchMemories({ q: 'walrus', project })).items).not.toEqual([]);
    expect(await api.runPluginCommand({ name: 'greet' })).toMatchObject({ text: 'Hello.' });
    await api.approveRequest({ id: world.review });
    expect(await api.getTask({ id: world.submitted })).toMatchObject({ status: 'completed' });

    const turn = await api.messageAgent({ id: world.agent, text: 'Still there?' });
    expect(turn).toMatchObject({ status: 'completed', response: 'ok' });
    const request = rookery.model.requests.find((one) => one.lastMessage.includes('Still there?'))!;
    expect(request.headers.authorization).toBe(`Bearer ${model.env('openai').OPENAI_API_KEY}`);
    expect(request.raw).toContain('Fond of walruses.');
    expect(JSON.stringify(request.messages)).toContain('related_to');
    expect([...rookery.model.refusals, ...rookery.errors()]).toEqual([]);
  });
});
