import { RookeryError, type ChannelKind } from '@rookery/contracts';
import type { Reader } from '../operations/transaction.ts';
import { pluginsOf, type Active } from '../plugins/catalog.ts';

export type OfferedKind = ChannelKind & { plugin: Active };

/** The chat services that a tenant's plugins have channels for. */
export async function kindsOf(ctx: Reader): Promise<OfferedKind[]> {
  return (await pluginsOf(ctx)).flatMap((plugin) =>
    plugin.has.channels.map((kind) => ({ ...kind, plugin })),
  );
}

export async function kindOf(ctx: Reader, name: string): Promise<OfferedKind> {
  const kinds = await kindsOf(ctx);
  const kind = kinds.find(({ id }) => id === name);
  if (kind) return kind;
  const known = kinds.map(({ id }) => id).join(', ') || 'none';
  throw new RookeryError(
    'invalid_input',
    `kind: no enabled plugin has the channel "${name}". The channels are: ${known}.`,
  );
}
