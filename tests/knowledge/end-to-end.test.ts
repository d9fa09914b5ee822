import { join } from 'node:path';
import { MODES, SERVICES, startRookery } from '../kit/rookery.ts';
import { until } from '../kit/until.ts';
import { SIX } from './petitions.ts';
import { inChat, inPublic, obey, requestFor, writeFiles } from './rig.ts';

test.each(MODES)(
  '%s: a team remembers through compaction and a restart, and a soul grows and goes back',
  async (mode) => {
    const rookery = await startRookery({ mode, script: obey });
    const { api, model } = rookery;
    try {
      writeFiles(join(rookery.env.ROOKERY_HOME!, 'souls'), {
        'ann.yaml':
          'name: ann\npurpose: Learn.\npersonality: Be concise.\ncontext_budget: 4000\nautostart: true',
        'bob.yaml': 'name: bob\npurpose: Ask.\nautostart: true',
      });
      await until(async () => (await api.listAgents({ search: 'bob' })).items.length);
      await api.uploadFile({
        id: 'default',
        path: 'wiki/ports.md',
        content: 'The staging proxy listens on 8443.',
      });
      await api.createVault({ path: 'wiki' });
      await inPublic(api, 'ann', {
        name: 'set_memory',
        args: { key: 'staging-db', value: 'It is reset on Mondays.' },
      });
      await until(async () => {
        await inPublic(api, 'ann', {
          name: 'reflect',
          args: { focus: 'domain', padding: 'x'.repeat(2000) },
        });
        return model.requests.at(-1)!.messages[0]!.text.startsWith('<summary');
      });

      await requestFor(rookery, 'ann', 'What is two and two?');
      const { petition_id: id } = await inChat(api, 'ann', 'petition_soul', SIX);
      const after = 'Be concise. Answer first.';
      model.script((request) => (request.system.includes(after) ? 'Four.' : obey(request)));
      const { items } = await api.rehearsePetition({ id, after, turns: 2 });
      expect(items[1]).toMatchObject({
        input: 'What is two and two?',
        old: { text: 'ok' },
        new: { text: 'Four.' },
      });
      const { backup_file } = await api.approvePetition({ id, after });
      expect(
        (await model.nextRequest((r) => r.lastMessage.includes('modified and approved'))).system,
      ).toContain(after);

      await Promise.all(rookery.instances.map(({ process }) => process.kill()));
      await Promise.all(
        (mode === 'single' ? (['all'] as const) : SERVICES).map((s) => rookery.launch(s)),
      );

      await api.createTask({ title: 'Test on staging', assign_to: 'bob' });
      const briefing = await model.nextRequest(({ system }) => system.includes('Ask.'));
      expect(briefing.lastMessage).toMatch(/It is reset on Mondays/);
      expect(briefing.lastMessage).toMatch(/listens on 8443/);
      expect((await requestFor(rookery, 'ann', 'Still you?', 'other')).system).toContain(after);

      await api.rollbackSoul({ backup_file: backup_file! });
      expect((await requestFor(rookery, 'ann', 'And now?', 'other')).system).toMatch(
        /personality\nBe concise\.$/,
      );
      expect([...model.refusals, ...rookery.errors()]).toEqual([]);
    } finally {
      await rookery.stop();
    }
  },
);
