import { messageOf } from '@rookery/contracts';
import type { Host } from '@rookery/plugin-host';
import type { SlotContext } from '@rookery/plugin-sdk';
import type { HookEvent, HookName, Verdict } from '@rookery/plugin-sdk/host';
import type { Platform } from '@rookery/platform';
import type { ClaimedTurn } from '../../turns/claim.ts';
import type { Active, Catalog } from '../catalog.ts';
import { fireHook, listensTo, type Site } from '../hooks.ts';
import { localHost } from '../local.ts';
import { noteFailure } from '../store.ts';

const SLOT_MS = 30_000;

/** The plugins that one run of a turn has. They do not change while it runs. */
export class TurnPlugins {
  readonly active: Active[];
  readonly site: Site & { context: SlotContext };
  /** Whether the briefing recalls nothing of its own. */
  readonly isMemoryOff: boolean;
  private readonly platform: Platform;
  private told: Promise<unknown> = Promise.resolve();

  constructor(platform: Platform, catalog: Catalog, turn: ClaimedTurn) {
    const { tenant_id: tenantId, thread_id: sessionKey, id: runId, cause: trigger } = turn;
    const names = { project: turn.project.name, agentId: turn.agent.name };
    this.platform = platform;
    this.active = catalog.for(tenantId);
    this.isMemoryOff = catalog.settings.slots.memory === 'none';
    this.site = {
      ...{ scope: sessionKey, workspace: turn.workspace },
      context: { ...names, tenantId, sessionKey, sessionId: sessionKey, runId, trigger },
    };
  }

  listensTo(name: HookName): boolean {
    return listensTo(this.active, name);
  }

  ask<Name extends HookName>(name: Name, event: () => HookEvent<Name>): Promise<Verdict<Name>> {
    return fireHook(this.platform, this.active, name, event, this.site);
  }

  /** For hooks that only watch. They hear of things in order, and the turn waits for none. */
  tell<Name extends HookName>(name: Name, event: () => HookEvent<Name>): void {
    if (!this.listensTo(name)) return;
    const now = event();
    this.told = this.told.then(() => this.ask(name, () => now));
  }

  /** Undefined if no plugin holds the slot, or if it fails. Either way the built-in one is used. */
  async inSlot<T>(
    slot: 'memory' | 'contextEngine',
    work: (host: Host, options: { timeoutMs: number }) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    const plugin = this.active.find(({ has }) => has.slots.includes(slot));
    if (!plugin) return undefined;
    try {
      return await work(await localHost(this.platform, plugin.ref), {
        timeoutMs: plugin.timeout_ms ?? SLOT_MS,
      });
    } catch (error) {
      await noteFailure(
        this.platform,
        plugin.id,
        `It failed in the slot ${slot}, and the built-in one was used. ${messageOf(error)}`,
      );
      return undefined;
    }
  }
}
