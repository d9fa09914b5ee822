import type { Client } from '@rookery/client';
import { changeFiles } from '../api/operator-files.ts';
import type { ChatService } from '../kit/chat-services/chat-service.ts';
import { connectRelay } from '../kit/relay.ts';
import type { Rookery } from '../kit/rookery.ts';
import { until } from '../kit/until.ts';
import { saveRun } from './coding-rows.ts';
import { mcpProgram } from './mcp-program.ts';
import { PETITION } from './petitions.ts';
import { greeterArchive } from './plugin-fixtures.ts';

/** A bot with a linked account, a bound group, a waiting code and a message that it could not send. */
export async function addBusyBot(api: Client, service: ChatService): Promise<void> {
  const [ada, stranger] = [service.user('Ada Lovelace'), service.user('Charles Babbage')];
  const { secrets } = service;
  const { id } = await api.createChannel({ kind: 'telegram', secrets, allowed_users: [ada.id] });
  const [group, direct] = [service.group('Shop floor'), service.direct(stranger)];
  service.say(ada, group, '/agent web-shop/shop-lead', { mention: true });
  service.say(stranger, direct, 'Hello?');
  await until(() => [group, direct].every((room) => service.shown(room).length > 0));
  service.failNext('blocked');
  service.say(ada, service.direct(ada), '/help');
  await until(async () => (await api.getChannel({ id })).failed > 0);
}

/** An MCP server with a grant of each kind, one that fails, and two runs of Claude Code. */
export async function addToolsInUse(rookery: Rookery): Promise<void> {
  const { api } = rookery;
  const { id } = await api.createMcpServer({
    ...{
      name: 'tracker',
      display_name: 'Issue tracker',
      env: { TRACKER_TOKEN: 'not-a-real-token' },
    },
    ...mcpProgram({
      search_issues: 'Search the issues of a repository by their text, labels and state.',
      delete_issue: 'Delete an issue for good.',
    }),
  });
  await api.createMcpServer({
    name: 'warehouse',
    ...mcpProgram('The database refuses the login.'),
  });
  const agent = await api.getAgent({ id: 'backend-dev', project: 'web-shop' });
  await api.grantMcpServer({ id, agent: agent.id, tool_deny: ['delete_*'] });
  await api.grantMcpServer({ id, soul: 'shop-lead', tool_allow: ['search_issues'] });
  await api.grantMcpServer({ id, user: (await api.getMe()).id, enabled: false });

  const turn_id = (await api.listTurns({ agent: agent.id })).items[0]!.id;
  await saveRun(rookery, {
    turn_id,
    prompt: 'Plan the fix of the rounding.',
    plan: true,
    lines: [],
  });
  await saveRun(rookery, {
    ...{ turn_id, status: 'completed', prompt: 'Round the total once, after the discount.' },
    result: 'The total is now rounded once, in `totalOf`. All **4** tests pass.',
    lines: [
      ['text', 'I will run the tests first, to see the failure.'],
      ['tool_call', 'Bash node --test'],
      ['tool_error', 'not ok 3 - a discounted total\n  expected: 17.99\n  actual: 17.991'],
      ['tool_call', 'Edit /workspace/src/cart.mjs'],
      ['tool_result', 'The file has been updated.'],
    ],
  });
}

/** A plugin with a secret and a variable, and settings that name one that is missing. */
export async function addPlugins(api: Client): Promise<void> {
  const config = { names: ['Ada'], service: { url: 'greeter.test', apiKey: 'not-a-real-key' } };
  await api.updatePluginSettings({
    entries: { greeter: { config, env: { REGION: 'north' } }, ghost: { enabled: true } },
  });
  await api.uploadPlugin({ content: await greeterArchive(), name: 'greeter.tgz' });
}

/** A soul whose file has changed since a petition changed the soul. */
export async function addSoulConflict(rookery: Rookery): Promise<void> {
  const { api } = rookery;
  const save = (personality: string) =>
    changeFiles(rookery, {
      'souls/clerk.yaml': `name: clerk\npurpose: You are clerk.\npersonality: ${personality}\nautostart: false\n`,
    });
  await save('Brief.');
  const { petition_id } = await api.createPetition({
    ...PETITION,
    agent: undefined,
    file: 'clerk',
  });
  await api.approvePetition({ id: petition_id });
  await save('Cheerful.');
  await until(async () => (await api.countRequests()).soul_conflict);
}

/** Outside agents in teams, with goals, a board, mail and a link. None of it wakes a hosted agent. */
export async function addTeamwork(rookery: Rookery): Promise<void> {
  const { api } = rookery;
  const project = 'web-shop';
  const { call, client } = await connectRelay({ api, rookery }, { query: { project } });
  await call('register_profile', { slug: 'mobile', name: 'Mobile', role: 'Builds the phone app' });
  await call('register_agent', { name: 'cto', role: 'Sets the direction', is_executive: true });
  const org = await api.createOrg({ name: 'Engineering', description: 'Builds the shop', project });
  const team = await api.createTeam({ name: 'Apps', org_id: org.id, project });
  for (const name of ['ios-dev', 'android-dev']) {
    await call('register_agent', { name, profile_slug: 'mobile', reports_to: 'cto' });
    await api.setTeamMember({ id: team.id, agent: name });
  }
  await api.createLink({ source: 'shop-lead', target: 'ios-dev', description: 'iOS', project });

  const mission = await api.createGoal({ type: 'mission', title: 'Sell on phones', project });
  const goal = await api.createGoal({
    ...{ type: 'project_goal', title: 'Ship the app', parent_goal_id: mission.id },
    ...{ description: 'A customer can order in **three taps**.', owner_agent: 'cto' },
  });
  await api.createGoal({ type: 'agent_goal', title: 'Pass the review', parent_goal_id: goal.id });
  const board = await api.createBoard({ name: 'Sprint 12', project });
  const place = { goal_id: goal.id, board_id: board.id, team: team.id, project };
  await api.createTask({ title: 'Draw the basket', ...place });
  const { id: task_id } = await api.createTask({ title: 'Add Apple Pay', ...place });
  await call('claim_task', { as: 'ios-dev', task_id });
  await call('complete_task', { as: 'ios-dev', task_id, result: 'It pays in the sandbox.' });

  const members = ['cto', 'ios-dev', 'android-dev'];
  const { id } = await api.createConversation({ title: 'Release day', members, project });
  await call('send_message', { as: 'cto', conversation_id: id, content: 'We ship on **Friday**.' });
  await call('send_message', { as: 'cto', to: 'ios-dev', subject: 'Icons', content: 'Use SVG.' });
  await call('send_message', { as: 'cto', to: 'user', type: 'question', content: 'Tablets too?' });
  await client.close();
}

/** The address of every page and tab of the dashboard, by a name, for the demo's colony. */
export async function colonyPages(api: Client): Promise<Record<string, string>> {
  const requests = (await api.listRequests()).items;
  const request = (title: string) => requests.find((one) => one.title.includes(title))!;
  const review = request('Round discounted totals');
  const agent = review.agent_id;
  const lead = (await api.getAgent({ id: 'shop-lead', project: 'web-shop' })).id;
  const keeper = request('proposes').agent_id;
  const { thread_id } = await api.getTask({ id: review.task_id! });
  const [turn] = (await api.listTurns({ thread_id: thread_id! })).items;
  const [epic] = (await api.listTasks({ type: 'epic', status: 'in_progress' })).items;
  const [source] = (await api.getTask({ id: review.task_id! })).submission!.observed.changed_files;
  const soul = (await api.listSouls()).items.find(({ name }) => name === 'backend-dev')!;
  const vault = `/knowledge/vault/${(await api.getVault({ id: 'handbook', project: 'web-shop' })).id}`;
  const [entity] = (await api.listEntities({ search: 'three steps' })).items;
  const outsider = (await api.getAgent({ id: 'ios-dev', project: 'web-shop' })).id;
  const [message] = (await api.listMessages({ to: 'ios-dev' })).items;

  return {
    review: `/?request=${review.id}`,
    plan: `/?request=${request('Launch gift cards').id}`,
    question: `/?request=${request('repeat-purchase').id}`,
    proposal: `/?request=${request('proposes').id}`,
    pairing: `/?request=${request('Charles Babbage').id}`,
    petition: `/?request=${request('petitions to change').id}`,
    'soul-conflict': `/?request=${request('lacks an approved petition').id}`,
    'outside-review': `/?request=${request('Apple Pay').id}`,
    'user-question': `/?request=${request('Tablets too?').id}`,
    inbox: '/?status=approved',
    chat: `/chat/${lead}`,
    messages: '/messages',
    'message-thread': `/messages?thread=${message!.id}`,
    conversations: '/messages/conversations',
    conversation: `/messages/conversations/${(await api.listConversations()).items[0]!.id}`,
    teams: '/teams',
    reporting: '/teams/reporting?in=web-shop',
    profiles: '/teams/profiles?in=web-shop',
    links: '/teams/links',
    link: `/teams/links/${(await api.listLinks()).items[0]!.id}`,
    goals: '/goals',
    goal: `/goals/${(await api.listGoals({ type: 'project_goal' })).items[0]!.id}`,
    galaxy: '/map',
    colony: '/map/web-shop',
    agents: '/agents',
    'external-agent': `/agents/${outsider}`,
    'agent-mail': `/agents/${outsider}?tab=mail`,
    agent: `/agents/${agent}`,
    'agent-turns': `/agents/${agent}?tab=turns`,
    'agent-threads': `/agents/${agent}?tab=threads`,
    'agent-heartbeats': `/agents/${keeper}?tab=heartbeats`,
    'agent-goals': `/agents/${agent}?tab=goals`,
    'agent-memory': `/agents/${agent}?tab=memory`,
    'agent-tools': `/agents/${agent}?tab=tools`,
    'agent-claude-code': `/agents/${agent}?tab=claude-code`,
    thread: `/threads/${thread_id}`,
    turn: `/turns/${turn!.id}`,
    board: '/tasks',
    task: `/tasks/${review.task_id}`,
    epics: '/epics',
    epic: `/tasks/${epic!.id}`,
    files: '/files?in=web-shop',
    file: `/files?in=web-shop&file=${source}`,
    memories: '/knowledge',
    graph: `/knowledge/graph?entity=${entity!.id}`,
    'note-search': '/knowledge/vault?q=release',
    vaults: '/knowledge/vault',
    vault,
    'new-note': `${vault}/note`,
    note: `${vault}/note?path=Releases.md`,
    skills: '/knowledge/skills',
    skill: `/knowledge/skills/${(await api.listSkills()).items[0]!.id}`,
    heatmap: '/activity',
    heartbeats: '/activity/heartbeats',
    usage: '/activity/usage',
    budgets: '/activity/budgets',
    bulletin: '/bulletin',
    souls: '/souls',
    soul: `/souls/${soul.name}?in=${soul.project_id ?? ''}`,
    versions: `/souls/${soul.name}?in=${soul.project_id ?? ''}&tab=versions`,
    petitions: `/souls/${soul.name}?in=${soul.project_id ?? ''}&tab=petitions`,
    'new-soul': '/new-soul',
    tools: '/tools',
    'custom-tools': '/tools/custom',
    'mcp-servers': '/tools/mcp',
    'mcp-server': `/tools/mcp/${(await api.getMcpServer({ id: 'tracker' })).id}`,
    grants: '/tools/grants',
    plugins: '/plugins',
    'plugin-doctor': '/plugins?tab=doctor',
    'plugin-settings': '/plugins?tab=settings',
    plugin: '/plugins/greeter',
    schedules: '/schedules',
    trash: '/trash',
    providers: '/settings',
    projects: '/settings/projects',
    channels: '/settings/channels',
    bot: `/settings/channels/${(await api.getChannel({ id: 'telegram' })).id}`,
    members: '/settings/members',
    logins: '/settings/logins',
    tokens: '/settings/tokens',
    audit: '/settings/audit',
    'not-found': '/no/such/page',
    'sign-in': '/login',
  };
}
