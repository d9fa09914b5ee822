/** Every agent has these, whether or not its soul lists them. */
export const CORE_CAPABILITIES = [
  'read_memory',
  'write_memory',
  'send_message',
  'bulletin_board',
  'knowledge_graph',
  'memory_blocks',
  'update_task_progress',
  'vault',
  'skills',
  'petition_soul',
] as const;

/** An agent has these only when its soul lists them. Each grants at least one tool. */
export const TOOL_CAPABILITIES = [
  'shell_exec',
  'file_read',
  'file_write',
  'file_edit',
  'file_list',
  'file_search',
  'process',
  'claude_code',
  'web_search',
  'http_request',
  'browser',
  'send_file',
  'create_task',
  'query_tasks',
  'complete_task',
  'request_user_review',
  'approve_plan',
  'system_maintenance',
  'spawn_agent',
  'query_agents',
  'create_project',
  'cron',
  'evaluate_goals',
  'system_health',
  'register_vault',
  'delegate',
  'evaluate_loop',
  'handoff',
  'team_tasks',
  'team_message',
  'sessions',
  'goals',
] as const;

export type Capability = (typeof CORE_CAPABILITIES | typeof TOOL_CAPABILITIES)[number];

/** The most capabilities that a soul may list beside the core ones. Orchestrators are exempt. */
export const MAX_CAPABILITIES = 15;

export function isCoreCapability(capability: string): boolean {
  return CORE_CAPABILITIES.some((core) => core === capability);
}
