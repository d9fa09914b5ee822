import type { Client } from '@rookery/client';
import { packArchive } from '@rookery/core/definitions';
import type { ScriptedCall } from '../../kit/scripted-model/index.ts';
import { tool } from './briefing.ts';
import type { Chore } from './chores.ts';

function lesson(agent: string, ...calls: ScriptedCall[]): Chore {
  return {
    agent,
    reason: 'Write down what you have learned.',
    closing: 'It is written down.',
    calls: () => calls,
  };
}

function shared(key: string, value: unknown, tag: string): ScriptedCall {
  return tool('write_memory', { key, value, scope: 'project', tags: [tag] });
}

function entity(
  name: string,
  entity_type: string,
  content: string,
  related: Record<string, string> = {},
): ScriptedCall {
  const relations = Object.entries(related).map(([target, relation_type]) => ({
    target,
    relation_type,
  }));
  return tool('kg_store', { name, entity_type, content, relations });
}

/** Memories, two of which are in conflict, a graph and a petition. */
export const LESSONS: Chore[] = [
  lesson(
    'backend-dev',
    shared('free-shipping', 'Orders ship free from 39 euros, after any discount.', 'checkout'),
    shared('vat-rates', { tea: 7, teaware: 19 }, 'checkout'),
    tool('update_memory_block', {
      label: 'working_context',
      value:
        'Rebuilding the checkout. The rounding fix waits for review, and gift cards come next.',
    }),
    entity('Payment provider', 'system', 'Takes whole cents only, and answers 422 otherwise.'),
    entity('Cart', 'system', 'Holds the items and one discount code.', { 'Round once': 'follows' }),
    entity('Round once', 'decision', 'A total is rounded **once**, after the discount.', {
      'Payment provider': 'is required by',
    }),
    entity('Checkout', 'system', 'Turns a cart into a paid order, in three steps.', {
      Cart: 'reads',
      'Payment provider': 'calls',
      'Order mails': 'sends',
    }),
    entity('Gift cards', 'project', 'Prepaid balances, planned for the winter.', {
      Checkout: 'extends',
    }),
    tool('petition_soul', {
      file: 'SOUL.md',
      location: 'goals',
      before: 'Totals are right to the cent',
      after: 'Totals are right to the cent, also with discounts and gift cards',
      reason:
        'I judged this goal as met for weeks, while percentage codes gave fractions of a cent.',
      self_after: 'I will try a discounted order before I call the totals right.',
    }),
  ),
  lesson(
    'frontend-dev',
    shared('free-shipping', 'Orders ship free from 49 euros, as the banner says.', 'checkout'),
    shared('slowest-page', 'The teapot gallery: its photos are not resized for phones.', 'speed'),
  ),
];

const NOTES = {
  'Releases.md':
    '---\ntags: [release]\nowner: shop-lead\n---\n# Releases\n\nCheckout changes ship on **Tuesdays**.\n\n## Before a release\n\n- The nightly run is green.\n- Totals follow [[Money|the rules for money]].\n- Someone has read [[Rolling back]].\n',
  'guides/Money.md':
    '# Money\n\nKeep amounts in whole cents, and round once, after the discount. #checkout\n\n| Goods | VAT |\n| --- | ---: |\n| Tea | 7% |\n| Teaware | 19% |\n\nA change to these rules waits for the next of the [[Releases]].\n',
  'guides/Rolling back.md':
    '# Rolling back\n\nDeploy the last tag, then post on the bulletin. See [[Releases#Before a release]]. #release\n',
};

const SKILL = {
  'release-notes/SKILL.md':
    '---\nname: release-notes\ndescription: Write the notes for a release. Use it when a release is about to ship.\n---\n# Release notes\n\n1. List the tasks completed since the last release.\n2. Say what each changes for a customer, in one line.\n3. Fill in `template.md`.\n',
  'release-notes/template.md': '## New\n\n## Fixed\n',
};

/** The notes, the skill and the memory that a person would have added. */
export async function stockLibrary(api: Client): Promise<void> {
  const project = 'web-shop';
  const { id: vault } = await api.createVault({ project, name: 'handbook' });
  for (const [path, content] of Object.entries(NOTES)) await api.saveNote({ vault, path, content });
  const files = Object.entries(SKILL).map(([path, text]) => ({
    path,
    bytes: Buffer.from(text),
    executable: false,
  }));
  await api.uploadSkills({ project, content: await packArchive(files) });
  await api.saveMemory({
    scope: 'global',
    key: 'tone',
    value: 'Write to customers plainly, and never promise a delivery date.',
    layer: 'constraints',
  });
}
