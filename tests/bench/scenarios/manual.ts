import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { startRookery } from '../../kit/rookery.ts';
import { until } from '../../kit/until.ts';
import type { Scenario } from '../scenario.ts';
import { table } from '../table.ts';

interface Question {
  question: string;
  /** Each of these pages answers it. */
  pages: string[];
}

export const manual: Scenario<'single'> = {
  name: 'manual',
  contenders: ['single'],

  async run({ postgres }) {
    const file = new URL('../manual-questions.yaml', import.meta.url);
    const questions: Question[] = parse(readFileSync(file, 'utf8'));
    await using stack = new AsyncDisposableStack();
    const { api, stop } = await startRookery({ database: postgres });
    stack.defer(stop);
    await until(async () => (await api.listVaults()).items[0]?.synced_at);
    const known = (await api.listNotes({ vault: 'rookery' })).items.map(({ path }) => path);

    const ranks: number[] = [];
    for (const { question, pages } of questions) {
      const unknown = pages.find((page) => !known.includes(page));
      if (unknown)
        throw new Error(`"${question}" names ${unknown}, which is no page of the manual.`);
      const { items } = await api.searchNotes({ q: question, limit: 5 });
      ranks.push(items.findIndex(({ path }) => pages.includes(path)) + 1 || Infinity);
    }
    const share = (top: number) =>
      (ranks.filter((rank) => rank <= top).length / ranks.length).toFixed(2);
    return [
      `${questions.length} model-labelled questions about the manual's ${known.length} pages, searched by words.`,
      table([
        ['Recall', 'at 1', 'at 3', 'at 5'],
        ['A page that answers', share(1), share(3), share(5)],
      ]),
      ...questions
        .filter((_, n) => ranks[n] === Infinity)
        .map(({ question }) => `Missed: ${question}`),
    ].join('\n\n');
  },
};
