import { buffer } from 'node:stream/consumers';
import { RookeryError, type ToolCall, type ToolMessage, type ToolResult } from '@rookery/contracts';
import { runClaudeCode } from '../coding/run.ts';
import { openWorktree } from '../coding/worktrees.ts';
import { transact } from '../operations/transaction.ts';
import { beforeStoring } from '../plugins/turn/tool-hooks.ts';
import { bringCode } from '../plugins/turn/tools.ts';
import { callRunner, readWorkspaceFile } from '../runner/index.ts';
import { reach } from '../turns/checkpoints.ts';
import { asImage, MAX_IMAGE_BYTES, storeImages, type NewImage } from '../turns/images.ts';
import { resultMessage } from '../turns/journal.ts';
import { announceTurn } from '../turns/wake.ts';
import type { Prepared } from './prepare-call.ts';
import type { ToolRun } from './run-tool.ts';

/** Runs a call that may run, and stores its result. `approved` lets it run without a sandbox. */
export async function runOnRunner(
  run: ToolRun,
  call: ToolCall,
  prepared: Prepared,
  approved: boolean,
): Promise<ToolResult | 'needs_approval'> {
  const { platform, turn, yielding, scrubber } = run;
  await openWorktree(run);
  const digests = [prepared.code, ...(prepared.request.plugins ?? []).map(({ digest }) => digest)];
  await bringCode(
    run,
    digests.filter((digest) => typeof digest === 'string'),
  );
  const request = {
    ...prepared.request,
    approved,
    call_id: call.id,
    workspace: turn.workspace,
    scope: turn.thread_id,
  };
  const raw = await (request.tool === 'claude_code'
    ? runClaudeCode(run, request)
    : callRunner(platform.bus, request, yielding));
  if (raw === 'needs_approval') return raw;
  reach('runner_answered', turn.id);

  const facts = raw.facts?.command
    ? { ...raw.facts, command: scrubber.text(raw.facts.command) }
    : raw.facts;
  const result = { ...raw, facts, content: scrubber.json(raw.content) };
  await prepared.afterwards?.(result);
  const message = await beforeStoring(run, resultMessage(call, result));
  await store(run, message);
  reach('runner_result_stored', turn.id);
  return message;
}

async function store(run: ToolRun, message: ToolMessage): Promise<void> {
  const { platform, turn, journal } = run;
  const { image: path, suspected_injection } = message.facts ?? {};
  const image = path === undefined ? undefined : await readImage(run, path);
  if (!image && !suspected_injection) return journal.append(platform.database, message);

  const stored = await transact(platform, turn.tenant_id, async (tx) => {
    const whole = { ...message, ...(image && { images: await storeImages(tx, [image]) }) };
    await journal.write(tx, whole);
    if (suspected_injection) {
      await tx.db.turn.update({ where: { id: turn.id }, data: { flags: ['suspected_injection'] } });
      announceTurn(tx, turn, 'running');
    }
    return whole;
  });
  journal.messages.push(stored);
}

/** The call has had its effect, so a picture that is gone must not cost it its result. */
async function readImage({ platform, turn }: ToolRun, path: string): Promise<NewImage | undefined> {
  try {
    const { size, chunks } = await readWorkspaceFile(platform.bus, turn.workspace, path);
    return size <= MAX_IMAGE_BYTES ? asImage(await buffer(chunks)) : undefined;
  } catch (error) {
    if (error instanceof RookeryError) return undefined;
    throw error;
  }
}
