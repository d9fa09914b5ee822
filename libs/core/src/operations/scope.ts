import { Id, RookeryError } from '@rookery/contracts';
import type { Query } from './operation.ts';
import { viewerOf } from './principal.ts';

/** The `where` that every look-up for a caller starts from. Another tenant's row is "not found". */
export function reachable({ tenantId, principal }: Query): {
  tenant_id: string;
  project_id?: string;
} {
  const { project_limit } = principal;
  return { tenant_id: tenantId, ...(project_limit && { project_id: project_limit }) };
}

/** As `reachable`, for rows that may come from a private thread. No role sees another's. */
export function readable(ctx: Query): ReturnType<typeof reachable> & {
  OR: { owner_id: string | null }[];
} {
  return { ...reachable(ctx), OR: [{ owner_id: null }, { owner_id: viewerOf(ctx.principal) }] };
}

/** For changing what all projects share. `thing` opens the refusal. */
export function requireEveryProject({ principal }: Query, thing: string): void {
  if (!principal.project_limit) return;
  throw new RookeryError(
    'forbidden',
    `${thing} is for every project, and this token is limited to one.`,
  );
}

export function isId(reference: string): boolean {
  return Id.safeParse(reference).success;
}

export function notFound(thing: string, reference: string, hint = ''): RookeryError {
  return new RookeryError('not_found', `There is no ${thing} "${reference}". ${hint}`.trim());
}

/** Finds a record by its id. Text that is no id names nothing, like an unknown id. */
export async function byId<Row>(
  thing: string,
  id: string,
  find: () => Promise<Row | null>,
): Promise<Row> {
  const row = isId(id) ? await find() : null;
  if (row === null) throw notFound(thing, id);
  return row;
}

/** Finds the one record whose id starts with `prefix`, as people and models abbreviate them. */
export async function byIdPrefix<Row>(
  thing: string,
  prefix: string,
  find: (args: { id: { gte: string; lte: string } }) => Promise<Row[]>,
): Promise<Row> {
  const digits = prefix.replaceAll('-', '');
  if (!/^[0-9a-f]{4,32}$/i.test(digits)) throw notFound(thing, prefix);
  const bound = (fill: string): string =>
    digits.padEnd(32, fill).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  const [row, another] = await find({ id: { gte: bound('0'), lte: bound('f') } });
  if (!row) throw notFound(thing, prefix);
  if (another) {
    throw new RookeryError(
      'conflict',
      `Several ${thing}s start with "${prefix}". Give more of the id.`,
    );
  }
  return row;
}

/** For records that have a slug in their project. */
export function idOrSlug(reference: string): { id: string } | { slug: string } {
  return isId(reference) ? { id: reference } : { slug: reference.toLowerCase() };
}
