import { InboxRequest, Login, Reference, RookeryError, Timestamp } from '@rookery/contracts';
import { z } from 'zod';
import { person, tenantWide } from '../operations/access.ts';
import { defineOperation, defineQuery, type Query } from '../operations/operation.ts';
import { ListInput, listPage, pageOf } from '../operations/paging.ts';
import { hasRole, type Person } from '../operations/principal.ts';
import { byIdPrefix, notFound } from '../operations/scope.ts';
import { findProject } from '../projects/projects.ts';
import { decide } from '../requests/decide.ts';
import { CODE_MS, fromNow, holdOwnToken } from './logins.ts';
import { mayPair } from './pairings.ts';
import { generateToken, revokeTokens, storeToken } from './tokens.ts';

export const createLoginLink = defineOperation({
  name: 'create_login_link',
  summary: 'Make a link that signs one browser in as you, with the rights of this token.',
  access: person('viewer'),
  route: 'POST /me/login-link',
  status: 201,
  input: z.object({}),
  output: z.object({
    path: z.string().describe("Goes after the dashboard's address."),
    expires_at: Timestamp,
  }),
  async run(_, ctx) {
    const { id, kind, name, role, max_role, user_id, project_id } = await holdOwnToken(ctx);
    // A login could otherwise renew itself for ever, past the identity provider.
    if (kind !== 'api')
      throw new RookeryError('forbidden', 'Only a token makes a link to sign in.');
    const code = generateToken();
    const expires_at = fromNow(ctx.platform, CODE_MS);
    const link = { kind: 'code', via: 'link', parent_id: id, expires_at } as const;
    await storeToken(ctx, code, { name, role, max_role, user_id, project_id, ...link });
    // Browsers send no fragment, so neither a proxy's log nor a link preview gets the code.
    return { path: `/login#${code}`, expires_at };
  },
});

/** An admin of the whole tenant reaches everyone's logins, and anyone else their own. */
function loginsOf({ tenantId, principal }: Query<Person>): {
  tenant_id: string;
  kind: 'login';
  user_id?: string;
} {
  const own = principal.id;
  const seesAll = tenantWide('admin').allows(principal);
  return { tenant_id: tenantId, kind: 'login', user_id: seesAll ? undefined : own };
}

export const listLogins = defineQuery({
  name: 'list_logins',
  summary: "List the browsers that are signed in: your own, and for an admin everyone's.",
  access: person('viewer'),
  route: 'GET /logins',
  input: ListInput,
  output: pageOf(Login),
  run(input, ctx) {
    const where = { ...loginsOf(ctx), revoked_at: null, expires_at: { gt: ctx.platform.now() } };
    return listPage(ctx, input, where, (page) => ctx.db.token.findMany(page));
  },
});

export const revokeLogin = defineOperation({
  name: 'revoke_login',
  summary: 'Sign a browser out, at once and on every replica.',
  access: person('viewer'),
  route: 'DELETE /logins/:id',
  changes: 'access',
  input: z.object({ id: Reference }),
  output: Login,
  async run({ id }, ctx) {
    const login = await byIdPrefix('login', id, (range) =>
      ctx.db.token.findMany({ where: { ...loginsOf(ctx), ...range }, take: 2 }),
    );
    const isOwn = login.user_id === ctx.principal.id;
    if (!isOwn && login.role === 'owner' && !hasRole(ctx.principal, 'owner')) {
      throw new RookeryError('forbidden', "Only the owner ends the owner's logins.");
    }
    const [revoked = login] = await revokeTokens(ctx, { id: login.id });
    return revoked;
  },
});

export const approvePairing = defineOperation({
  name: 'approve_pairing',
  summary: 'Let in the browser or the chat account that shows this code, as a new person.',
  access: mayPair,
  route: 'POST /pairings/:code/approve',
  input: z.strictObject({
    code: Reference,
    role: z
      .enum(['owner', 'admin', 'operator', 'viewer'])
      .optional()
      .describe(
        "By default `viewer` for a browser, and `operator` for a chat account. Only an owner's own chat account can be `owner`.",
      ),
    personal: z
      .boolean()
      .default(false)
      .describe('The chat account is your own, and shares your private chats.'),
    project: Reference.optional().describe('Limit the person to this project.'),
  }),
  output: InboxRequest,
  audit: ({ role, project, personal }, { details }) => ({
    name: details.name,
    role,
    project,
    ...(details.channel !== undefined && {
      channel: details.channel,
      sender: details.sender,
      personal,
    }),
  }),
  async run({ code, role, project, personal }, ctx) {
    if (role === 'owner' && !(personal && ctx.principal.role === 'owner'))
      throw new RookeryError(
        'invalid_input',
        "role: only an owner's own chat account, with personal, can be an owner.",
      );
    const pairing = await ctx.db.pairing.findFirst({
      where: { tenant_id: ctx.tenantId, code: code.toUpperCase().replace(/[\s-]/g, '') },
    });
    if (!pairing)
      throw notFound(
        'pairing code',
        code,
        "A browser's code lasts 15 minutes, and a chat's an hour.",
      );
    const project_id = project ? (await findProject(ctx, project)).id : undefined;
    const grant = { role, project_id, personal };
    return decide(ctx, pairing.request_id, { status: 'approved', grant });
  },
});
