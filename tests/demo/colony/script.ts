import { mainJobScript, REPORT_TASK, TOTALS_TASK } from '../../kit/main-job-script.ts';
import type {
  ContentReply,
  Reply,
  Script,
  ScriptedRequest,
  ScriptedUsage,
} from '../../kit/scripted-model/index.ts';
import { play, sceneOf, tool, type Scene } from './briefing.ts';
import { chat } from './chat.ts';
import { FOUNDING_CHORES, LIVELY_CHORES } from './chores.ts';
import { LESSONS } from './knowledge.ts';
import { filePlan, mendPlan, PLAN_REQUEST } from './planning.ts';
import { work } from './work.ts';

const CHORES = [...FOUNDING_CHORES, ...LESSONS, ...LIVELY_CHORES];

/** Plays the colony's agents, and the main job in the default project. */
export const colonyScript: Script = async (request) => {
  const reply = (await replyTo(sceneOf(request))) ?? 'Noted.';
  const content = typeof reply === 'string' ? { text: reply } : reply;
  return 'status' in content ? content : { ...content, usage: usageOf(request, content) };
};

function replyTo(scene: Scene): ReturnType<Script> {
  const { briefing, task } = scene;
  if (scene.system.startsWith('You summarize')) return 'Routine checks so far. Nothing is open.';
  if (isMainJob(scene)) return mainJobScript(scene);
  if (isChat(scene)) return chat(scene);
  if (/^The agent \S+ writes/m.test(briefing)) return 'Noted. I will take it into account.';
  if (task) return work(scene, task);
  if (briefing.includes('rejected the plan')) return mendPlan(scene);
  if (briefing.includes(' your proposal: ')) return actOnAnswer(scene);
  if (scene.input === PLAN_REQUEST) return filePlan(scene);
  if (briefing.includes('has ended.'))
    return 'That work has ended, and needs nothing more from me.';

  const chore = CHORES.find(({ agent, reason }) => agent === scene.agent && reason === scene.input);
  if (!chore) return 'I have looked, and nothing needs doing now.';
  const calls = scene.round === 0 ? chore.calls(scene) : [];
  return calls.length > 0 ? { calls } : chore.closing;
}

function isChat({ briefing }: Scene): boolean {
  return /^The person/m.test(briefing);
}

function isMainJob(scene: Scene): boolean {
  const { project, agent, task, input, lastMessage } = scene;
  if (project !== 'default') return false;
  if (isChat(scene)) return agent === 'main-orchestrator' && /sales\.csv/i.test(input);
  if (task) return task === TOTALS_TASK || task === REPORT_TASK;
  if (agent.startsWith('sales-planner')) return true;
  return agent === 'main-orchestrator' && /sales-planner|Sales report by region/.test(lastMessage);
}

function actOnAnswer(scene: Scene): Reply {
  if (!scene.briefing.includes('approved your proposal')) {
    const remember = tool('write_memory', { key: 'reorder-point-feedback', value: scene.input });
    return play(scene, [[remember]], 'Understood. The reorder point stays at 90.');
  }
  const calls = [
    tool('file_write', {
      path: 'stock/reorder-points.csv',
      content: 'sku,reorder_at\nT-101,180\n',
    }),
    tool('post_bulletin', {
      title: 'Sencha is now reordered at 180 packs',
      body: 'That covers the ten days of delivery, with five to spare.',
    }),
  ];
  return play(scene, [calls], 'The reorder point is now 180.');
}

/** As a provider with a prompt cache counts: only what is new since the last reply is written. */
function usageOf({ raw, messages }: ScriptedRequest, reply: ContentReply): ScriptedUsage {
  const tokens = (text: string) => Math.ceil(text.length / 4);
  const lastReply = messages.findLastIndex(({ role }) => role === 'assistant');
  const fresh = tokens(
    messages
      .slice(lastReply + 1)
      .map(({ text }) => text)
      .join(''),
  );
  const earlier = Math.max(0, tokens(raw) - fresh);
  return {
    input_tokens: fresh,
    output_tokens: 40 + tokens(JSON.stringify(reply)),
    cache_read_tokens: lastReply < 0 ? 0 : earlier,
    cache_write_tokens: lastReply < 0 ? earlier : 0,
  };
}
