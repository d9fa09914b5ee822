import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { v7 as uuidv7 } from 'uuid';
import { placeOf } from '../../../libs/core/src/memory/place.ts';
import { vectorOf, spaceOf } from '../../../libs/core/src/search/lexemes.ts';
import { startRookery, type Rookery } from '../../kit/rookery.ts';
import { runSql } from '../../kit/servers/index.ts';
import { until } from '../../kit/until.ts';
import { writeFiles } from '../../knowledge/rig.ts';
import { Corpus } from '../corpus.ts';
import { processorSeconds, secondsSince } from '../processor.ts';
import type { Scenario } from '../scenario.ts';
import { median, percentile } from '../statistics.ts';
import { table } from '../table.ts';

const EDITS = 20;
const IDLE_SECONDS = 30;

export const search: Scenario<'single'> = {
  name: 'search',
  contenders: ['single'],

  async run({ options, postgres }) {
    const [memoryCount, noteCount, asked] = options.quick
      ? [5000, 500, 50]
      : [100_000, 10_000, 500];
    console.error(`Search: ${memoryCount} memories and ${noteCount} notes`);
    await using stack = new AsyncDisposableStack();
    const rookery = await startRookery({
      database: postgres,
      env: { ROOKERY_RATE_LIMIT_RPM: '0' },
    });
    stack.defer(rookery.stop);
    const { api } = rookery;
    const corpus = new Corpus(8);

    const memories = await addMemories(rookery, corpus, memoryCount);
    const notes = Array.from({ length: noteCount }, (_, n) => noteOf(corpus, n));
    const folder = writeFiles(
      join(rookery.home, 'vaults', 'notes'),
      Object.fromEntries(notes.map(({ name, content }) => [name, content])),
    );
    const began = performance.now();
    const { id } = await api.createVault({ path: folder });
    await until(async () => (await sleep(500), await api.getVault({ id })).synced_at, 900_000);
    const indexing = (performance.now() - began) / 1000;
    // As autovacuum would within a minute.
    await runSql(rookery.env.DATABASE_URL!, 'VACUUM ANALYZE');

    async function ask(title: string, items: Item[], find: (q: string) => Promise<string[]>) {
      const times: number[] = [];
      let found = 0;
      for (let n = -20; n < asked; n += 1) {
        const { name, text } = corpus.pick(items);
        const question = corpus.questionOn(text);
        const started = performance.now();
        const names = await find(question);
        if (n < 0) continue;
        times.push(performance.now() - started);
        found += Number(names.slice(0, 5).includes(name));
      }
      const figures = [median(times), percentile(times, 95), percentile(times, 99)];
      return [
        title,
        ...figures.map((ms) => ms.toFixed(0)),
        `${Math.round((100 * found) / asked)}%`,
      ];
    }
    const rows = [
      ['Search of', 'median ms', '95th', '99th', 'source in top 5'],
      await ask('memories', memories, async (q) =>
        (await api.searchMemories({ q })).items.map((m) => m.key),
      ),
      await ask('notes', notes, async (q) =>
        (await api.searchNotes({ q })).items.map((n) => n.path),
      ),
    ];

    const delays: number[] = [];
    for (let edit = 0; edit < EDITS; edit += 1) {
      const { name, content } = corpus.pick(notes);
      const q = `edited${edit}x`;
      const started = performance.now();
      writeFileSync(join(folder, name), `${content}\n${q}`);
      await until(async () => (await api.searchNotes({ q })).items[0]?.path === name);
      delays.push(performance.now() - started);
    }

    const pids = [rookery.instanceOf('all').process.child.pid!];
    const [before, idle] = [processorSeconds(pids), options.quick ? 3 : IDLE_SECONDS];
    await sleep(idle * 1000);
    return [
      `${memoryCount} memories and ${noteCount} notes in one project; ${asked} questions each, over HTTP.`,
      table(rows),
      `The folder was indexed in ${indexing.toFixed(0)} s. An edited note was found after ` +
        `${median(delays).toFixed(0)} ms, and at worst ${Math.max(...delays).toFixed(0)} ms, in ${EDITS} edits.\n` +
        `Idle with the folder watched, the process used ${((100 * secondsSince(before, pids)) / idle).toFixed(1)}% of a core.`,
    ].join('\n\n');
  },
};

interface Item {
  name: string;
  /** What a question is asked about. */
  text: string;
}

function noteOf(corpus: Corpus, n: number): Item & { content: string } {
  const sections = Array.from({ length: corpus.between(2, 5) }, () =>
    corpus.text(corpus.between(30, 90)),
  );
  const body = sections.map((text) => `## ${corpus.words(2).join(' ')}\n\n${text}`).join('\n\n');
  return {
    name: `${n % 100}/${corpus.words(2).join('-')}-${n}.md`,
    text: corpus.pick(sections),
    content: `---\ntags: [${corpus.words(2).join(', ')}]\n---\n${body}\n`,
  };
}

/** Straight into the tables, with the product's own terms, since the API would take many minutes. */
async function addMemories({ api, env }: Rookery, corpus: Corpus, count: number): Promise<Item[]> {
  const { id } = await api.saveMemory({
    key: 'model',
    value: 'The others are copies of this row.',
  });
  const client = new pg.Client(env.DATABASE_URL);
  await client.connect();
  const { rows } = await client.query(
    'SELECT to_json(m) AS memory, to_json(p) AS passage FROM memories m, passages p WHERE m.id = $1 AND p.memory_id = m.id',
    [id],
  );
  const [{ memory, passage }] = rows;
  const shelf = { space: spaceOf('memory', memory.project_id) };
  const items = Array.from({ length: count }, (_, n) => ({
    name: `${corpus.words(2).join('-')}-${n}`,
    text: corpus.text(corpus.between(8, 30)),
  }));
  for (let start = 0; start < count; start += 2000) {
    const batch = items.slice(start, start + 2000).map((item) => ({ ...item, id: uuidv7() }));
    const memories = batch.map(({ id, name: key, text }) => ({
      ...{ ...memory, id, value: text },
      ...placeOf(memory, 'project', { key, namespace: 'default' }),
    }));
    const passages = batch.map(({ id, name: heading, text }) => ({
      ...{ ...passage, id: uuidv7(), memory_id: id, heading, text },
      ...vectorOf(shelf, heading, text),
    }));
    for (const [name, all] of Object.entries({ memories, passages })) {
      await client.query(
        `INSERT INTO ${name} SELECT * FROM json_populate_recordset(NULL::${name}, $1)`,
        [JSON.stringify(all)],
      );
    }
  }
  await client.end();
  return items;
}
