import type { Rig } from './rig.ts';

const SERVER = `require('readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { id, method, params } = JSON.parse(line);
  const result = {
    initialize: { protocolVersion: params?.protocolVersion, capabilities: { tools: {} }, serverInfo: { name: 'birds', version: '1' } },
    'tools/list': { tools: [{ name: 'count', inputSchema: { type: 'object' } }] },
    'tools/call': { content: [{ type: 'text', text: process.argv[2] + ' ' + require('fs').readFileSync(process.env.DATA) }] },
  }[method];
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: '2.0', id, ...(result ? { result } : { error: { code: -32601, message: 'No.' } }) }));
});`;

export function bundleTests(rig: Rig): void {
  const skills = async () => (await rig.api.listSkills({})).items.map(({ name }) => name).sort();

  test("Claude's gives skills, commands and an MCP server, and lists the rest", async () => {
    const folder = rig.folder({
      '.claude-plugin/plugin.json': { name: 'Bird Kit', version: '1.0.0', lspServers: {} },
      'skills/ringing/SKILL.md': '---\ndescription: How to ring a bird.\n---\nHold it gently.',
      'commands/survey.md':
        '---\ndescription: Survey a place.\n---\nCount the birds in $ARGUMENTS.',
      'agents/watcher.md': 'Watch.',
      'hooks/hooks.json': {},
      'server.cjs': SERVER,
      'data.txt': 'rooks',
      '.mcp.json': {
        mcpServers: {
          birds: {
            command: 'node',
            args: ['${CLAUDE_PLUGIN_ROOT}/server.cjs', '${FLOCK:-12}'],
            env: { DATA: '${CLAUDE_PLUGIN_ROOT}/data.txt' },
          },
        },
      },
    });

    const plugin = JSON.parse((await rig.cli('install', folder, '--json')).stdout);
    const agent = await rig.agent();
    await rig.api.grantMcpServer({ id: 'birds', agent: agent.id });

    expect(plugin).toMatchObject({
      id: 'bird-kit',
      format: 'claude',
      unsupported: [expect.stringContaining('lspServers'), 'its agents', 'its shell hooks'],
    });
    expect(await skills()).toEqual(['ringing', 'survey']);
    expect(
      await agent.calls(
        { name: 'birds__count' },
        { name: 'load_skill', args: { name: 'ringing' } },
      ),
    ).toMatchObject([{ text: '12 rooks' }, { instructions: 'Hold it gently.' }]);
    await rig.rookery.cli(['chat', agent.name], { input: '/survey the elms\n' });
    expect(rig.lastRequest().lastMessage).toMatch(/Count the birds in the elms\.$/);

    await rig.cli('disable', 'bird-kit');
    expect(await skills()).toEqual([]);
    expect(await agent.call('birds__count')).toHaveProperty('error');
    await rig.api.configurePlugin({ id: 'bird-kit', enabled: true, env: { FLOCK: '40' } });
    expect(await agent.calls({ name: 'birds__count' })).toMatchObject([{ text: '40 rooks' }]);
    await expect(rig.api.deleteMcpServer({ id: 'birds' })).rejects.toThrow(
      'comes from the plugin bird-kit',
    );
    await rig.cli('uninstall', 'bird-kit');
    expect((await rig.api.listMcpServers({})).items).toEqual([]);
  });

  test("Codex's and Cursor's do too, and a skill's name stays with its first holder", async () => {
    const codex = rig.folder({
      '.codex-plugin/plugin.json': { name: 'codex-kit', skills: './know/' },
      'know/tides/SKILL.md': 'Mind the tide.',
    });
    const cursor = rig.folder({
      '.cursor-plugin/plugin.json': { name: 'cursor-kit' },
      '.cursor/commands/tidy.md': 'Tidy up.',
      'skills/tides/SKILL.md': 'Other tides.',
      'rules/a.mdc': '',
    });

    await rig.cli('install', codex);
    const { stdout } = await rig.cli('install', cursor);

    expect(await skills()).toEqual(['tides', 'tidy']);
    expect((await rig.api.getSkill({ id: 'tides' })).body).toBe('Mind the tide.');
    expect(stdout).toMatch(/its rules.*Its skill "tides" is not used/s);
    expect(await rig.api.runPluginCommand({ name: 'tidy', args: 'now' })).toEqual({
      text: null,
      prompt: 'Tidy up.\n\nnow',
    });
  });
}
