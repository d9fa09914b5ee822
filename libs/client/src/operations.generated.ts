// Generated from the operations by "npm run generate". Do not edit.

export const ROUTES = {
  createAgent: ['POST', '/api/agents', 'json'],
  getAgent: ['GET', '/api/agents/:id', 'none'],
  listAgents: ['GET', '/api/agents', 'none'],
  listAllAgents: ['GET', '/api/agents/all', 'none'],
  listProfiles: ['GET', '/api/profiles', 'none'],
  listProjectAgents: ['GET', '/api/projects/:id/agents', 'none'],
  reportActivity: ['POST', '/api/activity', 'json'],
  updateAgent: ['PATCH', '/api/agents/:id', 'json'],
  reportRun: ['POST', '/api/satellite/runs', 'json'],
  startSatellite: ['POST', '/api/satellite/start', 'json'],
  waitForWork: ['POST', '/api/satellite/work', 'json'],
  cancelTurn: ['POST', '/api/turns/:id/cancel', 'json'],
  getThread: ['GET', '/api/threads/:id', 'none'],
  getTurn: ['GET', '/api/turns/:id', 'none'],
  getTurnTimeline: ['GET', '/api/turns/:id/timeline', 'none'],
  listJournal: ['GET', '/api/threads/:id/messages', 'none'],
  listThreads: ['GET', '/api/agents/:id/conversations', 'none'],
  listTurns: ['GET', '/api/turns', 'none'],
  messageAgent: ['POST', '/api/agents/:id/message', 'json'],
  approveTask: ['POST', '/api/tasks/:id/approve', 'json'],
  countTasks: ['GET', '/api/tasks/counts', 'none'],
  createTask: ['POST', '/api/tasks', 'json'],
  deleteTask: ['DELETE', '/api/tasks/:id', 'none'],
  getTask: ['GET', '/api/tasks/:id', 'none'],
  listEpics: ['GET', '/api/projects/:id/epics', 'none'],
  listSubmissionDiffs: ['GET', '/api/submissions/:id/diffs', 'none'],
  listSubmissions: ['GET', '/api/tasks/:id/submissions', 'none'],
  listTasks: ['GET', '/api/tasks', 'none'],
  patchTask: ['PATCH', '/api/tasks/:id', 'json'],
  putTask: ['PUT', '/api/tasks/:id', 'json'],
  rejectTask: ['POST', '/api/tasks/:id/reject', 'json'],
  submitPlan: ['POST', '/api/tasks/:id/submit', 'json'],
  transitionTask: ['POST', '/api/tasks/:id/transition', 'json'],
  archiveBoard: ['POST', '/api/boards/:id/archive', 'json'],
  archiveTasks: ['POST', '/api/tasks/archive', 'json'],
  createBoard: ['POST', '/api/boards', 'json'],
  createGoal: ['POST', '/api/goals', 'json'],
  deleteBoard: ['DELETE', '/api/boards/:id', 'none'],
  deleteGoal: ['DELETE', '/api/goals/:id', 'none'],
  getGoal: ['GET', '/api/goals/:id', 'none'],
  getGoalCascade: ['GET', '/api/goals/cascade', 'none'],
  listBoards: ['GET', '/api/boards', 'none'],
  listGoals: ['GET', '/api/goals', 'none'],
  updateGoal: ['PUT', '/api/goals/:id', 'json'],
  createOrg: ['POST', '/api/orgs', 'json'],
  createTeam: ['POST', '/api/teams', 'json'],
  deleteOrg: ['DELETE', '/api/orgs/:id', 'none'],
  deleteTeam: ['DELETE', '/api/teams/:id', 'none'],
  getOrgChart: ['GET', '/api/org', 'none'],
  getSettings: ['GET', '/api/settings', 'none'],
  listActivity: ['GET', '/api/activity', 'none'],
  listOrgs: ['GET', '/api/orgs', 'none'],
  listPlanets: ['GET', '/api/planets', 'none'],
  listTeams: ['GET', '/api/teams', 'none'],
  removeTeamMember: ['DELETE', '/api/teams/:id/members/:agent', 'none'],
  setTeamMember: ['PUT', '/api/teams/:id/members/:agent', 'json'],
  updateSettings: ['PUT', '/api/settings', 'json'],
  updateTeam: ['PATCH', '/api/teams/:id', 'json'],
  createLink: ['POST', '/api/links', 'json'],
  deleteLink: ['DELETE', '/api/links/:id', 'none'],
  endHandoff: ['DELETE', '/api/threads/:id/handoff', 'none'],
  listHandoffs: ['GET', '/api/threads/:id/handoffs', 'none'],
  listLinks: ['GET', '/api/links', 'none'],
  updateLink: ['PATCH', '/api/links/:id', 'json'],
  approveRequest: ['POST', '/api/requests/:id/approve', 'json'],
  countRequests: ['GET', '/api/requests/counts', 'none'],
  getRequest: ['GET', '/api/requests/:id', 'none'],
  listRequests: ['GET', '/api/requests', 'none'],
  rejectRequest: ['POST', '/api/requests/:id/reject', 'json'],
  checkSoul: ['POST', '/api/souls/check', 'json'],
  cloneSoul: ['POST', '/api/souls/:source/clone', 'json'],
  getSoul: ['GET', '/api/souls/:name', 'none'],
  listSoulVersions: ['GET', '/api/souls/:name/versions', 'none'],
  listSouls: ['GET', '/api/souls', 'none'],
  saveSoul: ['POST', '/api/souls', 'json'],
  approvePetition: ['POST', '/api/soul/petition/:id/approve', 'json'],
  createPetition: ['POST', '/api/soul/petition', 'json'],
  getPetition: ['GET', '/api/soul/petition/:id', 'none'],
  listPetitions: ['GET', '/api/soul/petitions', 'none'],
  previewPetition: ['POST', '/api/soul/petition/:id/preview', 'json'],
  rehearsePetition: ['POST', '/api/soul/petition/:id/rehearse', 'json'],
  rejectPetition: ['POST', '/api/soul/petition/:id/reject', 'json'],
  rollbackSoul: ['POST', '/api/soul/rollback', 'json'],
  settleSoulConflict: ['POST', '/api/requests/:id/settle', 'json'],
  createProject: ['POST', '/api/projects', 'json'],
  deleteFile: ['DELETE', '/api/projects/:id/files/*path', 'none'],
  downloadFile: ['GET', '/api/projects/:id/files/*path', 'response'],
  getProject: ['GET', '/api/projects/:id', 'none'],
  listFiles: ['GET', '/api/projects/:id/files', 'none'],
  listProjects: ['GET', '/api/projects', 'none'],
  updateProject: ['PATCH', '/api/projects/:id', 'json'],
  uploadFile: ['PUT', '/api/projects/:id/files/*path', 'request'],
  createCustomTool: ['POST', '/api/tools/custom', 'json'],
  createMcpServer: ['POST', '/api/mcp/servers', 'json'],
  deleteCustomTool: ['DELETE', '/api/tools/custom/:id', 'none'],
  deleteMcpServer: ['DELETE', '/api/mcp/servers/:id', 'none'],
  getCodingRun: ['GET', '/api/coding-runs/:id', 'none'],
  getCustomTool: ['GET', '/api/tools/custom/:id', 'none'],
  getMcpServer: ['GET', '/api/mcp/servers/:id', 'none'],
  grantMcpServer: ['POST', '/api/mcp/servers/:id/grants', 'json'],
  listAgentTools: ['GET', '/api/agents/:id/tools', 'none'],
  listCodingRuns: ['GET', '/api/agents/:id/coding-runs', 'none'],
  listCustomTools: ['GET', '/api/tools/custom', 'none'],
  listMcpGrants: ['GET', '/api/mcp/grants', 'none'],
  listMcpServers: ['GET', '/api/mcp/servers', 'none'],
  listTools: ['GET', '/api/tools', 'none'],
  refreshMcpServer: ['POST', '/api/mcp/servers/:id/refresh', 'json'],
  revokeMcpGrant: ['DELETE', '/api/mcp/grants/:id', 'none'],
  updateCustomTool: ['PATCH', '/api/tools/custom/:id', 'json'],
  updateMcpServer: ['PATCH', '/api/mcp/servers/:id', 'json'],
  archiveConversation: ['POST', '/api/conversations/:id/archive', 'json'],
  createConversation: ['POST', '/api/conversations', 'json'],
  listAllMessages: ['GET', '/api/messages/all', 'none'],
  listConversationMessages: ['GET', '/api/conversations/:id/messages', 'none'],
  listConversations: ['GET', '/api/conversations', 'none'],
  listLatestMessages: ['GET', '/api/messages/latest', 'none'],
  listMessages: ['GET', '/api/messages', 'none'],
  postMessage: ['POST', '/api/messages', 'json'],
  postUserResponse: ['POST', '/api/user-response', 'json'],
  archiveMemory: ['DELETE', '/api/memories/:id', 'none'],
  deleteEntity: ['DELETE', '/api/graph/entities/:id', 'none'],
  getEntity: ['GET', '/api/graph/entities/:id', 'none'],
  listAgentMemories: ['GET', '/api/agents/:id/memories', 'none'],
  listAllMemories: ['GET', '/api/memories', 'none'],
  listEntities: ['GET', '/api/graph/entities', 'none'],
  listMemoryBlocks: ['GET', '/api/agents/:id/blocks', 'none'],
  listMemoryVersions: ['GET', '/api/memories/:id/versions', 'none'],
  resolveMemory: ['POST', '/api/memories/:id/resolve', 'json'],
  saveMemory: ['POST', '/api/memories', 'json'],
  searchMemories: ['GET', '/api/memories/search', 'none'],
  setMemoryBlock: ['PUT', '/api/agents/:id/blocks/:label', 'json'],
  shareMemory: ['POST', '/api/memories/:id/share', 'json'],
  createVault: ['POST', '/api/vaults', 'json'],
  deleteNote: ['DELETE', '/api/vault/doc/*path', 'none'],
  deleteVault: ['DELETE', '/api/vaults/:id', 'none'],
  getNote: ['GET', '/api/vault/doc/*path', 'none'],
  getVault: ['GET', '/api/vaults/:id', 'none'],
  getVaultStats: ['GET', '/api/vault/stats', 'none'],
  listNotes: ['GET', '/api/vault/docs', 'none'],
  listPushedFiles: ['GET', '/api/vaults/:id/files', 'none'],
  listSkippedNotes: ['GET', '/api/vaults/:id/skipped', 'none'],
  listVaults: ['GET', '/api/vaults', 'none'],
  pruneNotes: ['POST', '/api/vaults/:id/prune', 'json'],
  pushNotes: ['POST', '/api/vaults/:id/files', 'request'],
  saveNote: ['PUT', '/api/vault/doc/*path', 'json'],
  searchNotes: ['GET', '/api/vault/search', 'none'],
  deleteSkill: ['DELETE', '/api/skills/:id', 'none'],
  downloadSkillFile: ['GET', '/api/skills/:id/files/*path', 'response'],
  getSkill: ['GET', '/api/skills/:id', 'none'],
  listSkills: ['GET', '/api/skills', 'none'],
  listSkippedSkills: ['GET', '/api/skipped-skills', 'none'],
  searchSkills: ['GET', '/api/skill-search', 'none'],
  uploadSkills: ['POST', '/api/skills', 'request'],
  createBulletinPost: ['POST', '/api/bulletin', 'json'],
  deleteBulletinPost: ['DELETE', '/api/bulletin/:id', 'none'],
  getBulletinPost: ['GET', '/api/bulletin/:id', 'none'],
  listBulletinPosts: ['GET', '/api/bulletin', 'none'],
  updateBulletinPost: ['PATCH', '/api/bulletin/:id', 'json'],
  deleteMessage: ['DELETE', '/api/messages/:id', 'none'],
  listTrash: ['GET', '/api/trash', 'none'],
  purgeTrashItem: ['DELETE', '/api/trash/:id', 'none'],
  restoreTrashItem: ['POST', '/api/trash/:id/restore', 'json'],
  addDirective: ['POST', '/api/agents/:id/directives', 'json'],
  beatAgent: ['POST', '/api/agents/:id/wake', 'json'],
  createSchedule: ['POST', '/api/schedules', 'json'],
  deleteSchedule: ['DELETE', '/api/schedules/:id', 'none'],
  listAgentHeartbeats: ['GET', '/api/agents/:id/heartbeats', 'none'],
  listDirectives: ['GET', '/api/agents/:id/directives', 'none'],
  listGoalEvaluations: ['GET', '/api/souls/:name/goals', 'none'],
  listHeartbeats: ['GET', '/api/activity/heartbeats', 'none'],
  listSchedules: ['GET', '/api/schedules', 'none'],
  previewSchedule: ['GET', '/api/schedules/preview', 'none'],
  projectHeartbeats: ['GET', '/api/activity/schedule', 'none'],
  removeDirective: ['DELETE', '/api/directives/:id', 'none'],
  updateSchedule: ['PATCH', '/api/schedules/:id', 'json'],
  deleteBudget: ['DELETE', '/api/budgets/:id', 'none'],
  deleteProviderKey: ['DELETE', '/api/providers/:name', 'none'],
  getBudget: ['GET', '/api/budgets/:id', 'none'],
  getDefaultModel: ['GET', '/api/model', 'none'],
  getUsageSummary: ['GET', '/api/activity/tokens/summary', 'none'],
  listBudgets: ['GET', '/api/budgets', 'none'],
  listHourlyUsage: ['GET', '/api/activity/tokens/hourly', 'none'],
  listModelCalls: ['GET', '/api/activity/tokens', 'none'],
  listProviders: ['GET', '/api/providers', 'none'],
  setBudget: ['POST', '/api/budgets', 'json'],
  setProviderKey: ['PUT', '/api/providers/:name', 'json'],
  updateBudget: ['PATCH', '/api/budgets/:id', 'json'],
  bindChat: ['PATCH', '/api/chats/:id', 'json'],
  createChannel: ['POST', '/api/channels', 'json'],
  deleteChannel: ['DELETE', '/api/channels/:id', 'none'],
  getChannel: ['GET', '/api/channels/:id', 'none'],
  listChannelKinds: ['GET', '/api/channel-kinds', 'none'],
  listChannels: ['GET', '/api/channels', 'none'],
  listChatAccounts: ['GET', '/api/chat-accounts', 'none'],
  listChats: ['GET', '/api/chats', 'none'],
  listOutbox: ['GET', '/api/outbox', 'none'],
  retryOutput: ['POST', '/api/outbox/:id/retry', 'json'],
  unlinkChatAccount: ['DELETE', '/api/chat-accounts/:id', 'none'],
  updateChannel: ['PATCH', '/api/channels/:id', 'json'],
  checkPlugins: ['GET', '/api/plugin-doctor', 'none'],
  configurePlugin: ['PATCH', '/api/plugins/:id', 'json'],
  getPlugin: ['GET', '/api/plugins/:id', 'none'],
  getPluginSettings: ['GET', '/api/plugin-settings', 'none'],
  inspectPlugin: ['POST', '/api/plugins/:id/inspect', 'json'],
  installPlugin: ['POST', '/api/plugins', 'json'],
  listPluginCommands: ['GET', '/api/plugin-commands', 'none'],
  listPlugins: ['GET', '/api/plugins', 'none'],
  repairPlugins: ['POST', '/api/plugin-doctor', 'json'],
  runPluginCli: ['POST', '/api/plugin-cli', 'json'],
  runPluginCommand: ['POST', '/api/plugin-commands/:name', 'json'],
  uninstallPlugin: ['DELETE', '/api/plugins/:id', 'none'],
  updatePlugin: ['POST', '/api/plugins/:id/update', 'json'],
  updatePluginSettings: ['PATCH', '/api/plugin-settings', 'json'],
  uploadPlugin: ['POST', '/api/plugin-archives', 'request'],
  explainAgent: ['GET', '/api/agents/:id/why', 'none'],
  explainTask: ['GET', '/api/tasks/:id/why', 'none'],
  getSystemHealth: ['GET', '/api/health', 'none'],
  pauseWork: ['POST', '/api/pause', 'json'],
  resumeWork: ['POST', '/api/resume', 'json'],
  approvePairing: ['POST', '/api/pairings/:code/approve', 'json'],
  createLoginLink: ['POST', '/api/me/login-link', 'json'],
  createTenant: ['POST', '/api/tenants', 'json'],
  createToken: ['POST', '/api/tokens', 'json'],
  getMe: ['GET', '/api/me', 'none'],
  listAudit: ['GET', '/api/audit', 'none'],
  listLogins: ['GET', '/api/logins', 'none'],
  listMembers: ['GET', '/api/members', 'none'],
  listTokens: ['GET', '/api/tokens', 'none'],
  replaceMyToken: ['POST', '/api/me/token', 'json'],
  revokeLogin: ['DELETE', '/api/logins/:id', 'none'],
  revokeToken: ['DELETE', '/api/tokens/:id', 'none'],
  updateMember: ['PATCH', '/api/members/:id', 'json'],
} as const;

export type TurnStep =
  | {
      kind: 'model';
      started_at: string;
      /**
       * Null until it has ended. For a tool, the time since the step that ended before it.
       */
      duration_ms: number | null;
      /**
       * Null once it has been pruned.
       */
      call: ModelCall | null;
      /**
       * Null for a call that left no reply, such as a failed one or a summary.
       */
      text: string | null;
    }
  | {
      kind: 'tool';
      started_at: string;
      /**
       * Null until it has ended. For a tool, the time since the step that ended before it.
       */
      duration_ms: number | null;
      id: string;
      name: string;
      /**
       * JSON text, as the model sent it.
       */
      arguments: string;
      result: string | null;
      is_error: boolean;
    };
export type TranscriptMessage =
  | {
      role: 'user';
      text: string;
      images?: {
        id: string;
        media_type: 'image/png' | 'image/jpeg' | 'image/gif' | 'image/webp';
      }[];
    }
  | {
      role: 'assistant';
      origin: string;
      parts: (
        | {
            type: 'text';
            text: string;
          }
        | {
            type: 'tool_call';
            id: string;
            provider_id: string;
            name: string;
            arguments: string;
            provider_fields?: {
              [k: string]: unknown;
            };
          }
        | {
            type: 'opaque';
            json: string;
          }
      )[];
      stop: 'end' | 'length' | 'refusal';
    }
  | {
      content: string;
      is_error: boolean;
      facts?: {
        command?: string;
        exit_code?: number | null;
        changed_files?: string[];
        versions?: {
          files: {
            path: string;
            before:
              | {
                  kind: 'text' | 'binary';
                  hash: string;
                }
              | {
                  kind: 'absent' | 'too_large' | 'special' | 'not_captured' | 'unknown';
                };
            after:
              | {
                  kind: 'text' | 'binary';
                  hash: string;
                }
              | {
                  kind: 'absent' | 'too_large' | 'special' | 'not_captured' | 'unknown';
                };
          }[];
          span?: {
            from: number;
            to: number;
          };
        };
        process?: {
          id: string;
          ended: boolean;
        };
        outcome_unknown?: boolean;
        image?: string;
        tools_version?: string;
        suspected_injection?: string[];
      };
      role: 'tool';
      call_id: string;
      name: string;
      images?: {
        id: string;
        media_type: 'image/png' | 'image/jpeg' | 'image/gif' | 'image/webp';
      }[];
    };
export type TaskGate =
  | {
      type: 'command';
      /**
       * Runs in the workspace; exit code 0 passes.
       */
      command: string;
      /**
       * How often a failure returns the work to its agent before the task is blocked.
       */
      max_retries: number;
      /**
       * When false, a failure is shown to the reviewer and holds nothing up.
       */
      block_on_failure: boolean;
      timeout_ms?: number;
      /**
       * `person`: one wrote or approved it. `shell`: an agent that may run commands filed it. `agent`: an agent asked for a review. `none`: it is not run.
       */
      trust: 'person' | 'shell' | 'agent' | 'none';
    }
  | {
      type: 'agent';
      /**
       * A hosted agent, which approves or rejects the work.
       */
      agent: string;
      criteria?: string;
      /**
       * How often a failure returns the work to its agent before the task is blocked.
       */
      max_retries: number;
      /**
       * When false, a failure is shown to the reviewer and holds nothing up.
       */
      block_on_failure: boolean;
      /**
       * `person`: one wrote or approved it. `shell`: an agent that may run commands filed it. `agent`: an agent asked for a review. `none`: it is not run.
       */
      trust: 'person' | 'shell' | 'agent' | 'none';
    };
/**
 * `type` and `id` are the `event` and `id` of the frame.
 */
export type StreamEvent =
  | {
      type: 'ready';
      id: number;
      data: Record<string, never>;
    }
  | {
      type: 'gap';
      id: number;
      data: {
        first: number;
        last: number;
      };
    }
  | {
      type: 'turn_delta';
      data: {
        turn_id: string;
        thread_id: string;
        agent_id: string;
        /**
         * After `retry`, the text since the last tool result is void.
         */
        kind: 'text' | 'retry' | 'tool_call' | 'tool_result' | 'tool_error';
        text: string;
        /**
         * For text: where it begins in the reply. A gap shows a lost delta.
         */
        at?: number;
        tool?: string;
        call_id?: string;
      };
    }
  | {
      type: 'agent_update';
      id: number;
      data: {
        id: string;
        name: string;
        status: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'turn_update';
      id: number;
      data: {
        id: string;
        agent_id: string;
        thread_id: string;
        status: 'queued' | 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'task_update';
      id: number;
      data: {
        id: string;
        title: string;
        status:
          | 'planned'
          | 'pending'
          | 'assigned'
          | 'in_progress'
          | 'blocked'
          | 'review_pending'
          | 'completed'
          | 'failed'
          | 'cancelled';
        progress_percent: number;
        checkpoint: string | null;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'task_deleted';
      id: number;
      data: {
        id: string;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'request_update';
      id: number;
      data: {
        id: string;
        kind:
          | 'review'
          | 'plan'
          | 'question'
          | 'user_question'
          | 'tool_approval'
          | 'proposal'
          | 'budget'
          | 'provider'
          | 'notice'
          | 'pairing'
          | 'petition'
          | 'soul_conflict';
        status: 'pending' | 'approved' | 'rejected' | 'withdrawn';
        title: string;
        task_id: string | null;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'claude_code_output';
      id: number;
      data: {
        id: string;
        agent_id: string;
        status: 'running' | 'completed' | 'failed' | 'cancelled';
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'message_sent';
      id: number;
      data: {
        id: string;
        from: string;
        to: string;
        type: string;
        /**
         * The first 200 agents that got it.
         */
        recipients: string[];
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'agent_activity';
      id: number;
      data: {
        id: string;
        name: string;
        activity: 'thinking' | 'reading' | 'typing' | 'terminal' | 'browsing' | 'waiting';
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'handoff';
      id: number;
      data: {
        /**
         * The chat that the person began.
         */
        thread_id: string;
        to_thread_id: string;
        to_agent_id: string;
        from: string;
        to: string;
        /**
         * The turn in which the other agent takes over.
         */
        turn_id: string | null;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'bulletin_update';
      id: number;
      data: {
        id: string;
        channel: string;
        title: string;
        pinned: boolean;
        deleted: boolean;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'soul_update';
      id: number;
      data: {
        id: string;
        name: string;
        version: number;
        retired: boolean;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'project_update';
      id: number;
      data: {
        id: string;
        name: string;
        active: boolean;
        project_id: string | null;
        at: string;
      };
    }
  | {
      type: 'list_changed';
      id: number;
      data: {
        list:
          | 'access'
          | 'boards'
          | 'budgets'
          | 'channels'
          | 'conversations'
          | 'deliveries'
          | 'directives'
          | 'files'
          | 'goals'
          | 'graph'
          | 'links'
          | 'memories'
          | 'pauses'
          | 'petitions'
          | 'plugins'
          | 'providers'
          | 'schedules'
          | 'settings'
          | 'skills'
          | 'teams'
          | 'tools'
          | 'trash'
          | 'vault';
        project_id: string | null;
        at: string;
      };
    };

export interface Operations {
  /**
   * Create an agent from a soul. It lives until a person terminates it.
   */
  createAgent: {
    input: {
      name: string;
      soul: string;
      model?: string | null;
      project?: string;
    };
    output: Agent;
  };
  /**
   * Get an agent by its id or name.
   */
  getAgent: {
    input: {
      id: string;
      project?: string;
    };
    output: Agent;
  };
  /**
   * List agents.
   */
  listAgents: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
      /**
       * Rookery runs the turns of a hosted agent, and an MCP client those of an external one.
       */
      kind?: 'hosted' | 'external';
      soul?: string;
      /**
       * The agent that spawned them.
       */
      parent?: string;
      /**
       * True leaves out terminated agents.
       */
      live?: boolean;
      /**
       * A part of the name.
       */
      search?: string;
      /**
       * Only those with these ids, separated by commas.
       */
      ids?: string;
      project?: string;
    };
    output: {
      items: Agent[];
      next_cursor: string | null;
    };
  };
  /**
   * List the agents of every project.
   */
  listAllAgents: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
      /**
       * Rookery runs the turns of a hosted agent, and an MCP client those of an external one.
       */
      kind?: 'hosted' | 'external';
      soul?: string;
      /**
       * The agent that spawned them.
       */
      parent?: string;
      /**
       * True leaves out terminated agents.
       */
      live?: boolean;
      /**
       * A part of the name.
       */
      search?: string;
      /**
       * Only those with these ids, separated by commas.
       */
      ids?: string;
    };
    output: {
      items: Agent[];
      next_cursor: string | null;
    };
  };
  /**
   * List a project's profiles: the souls whose tasks outside agents claim.
   */
  listProfiles: {
    input: {
      project?: string;
    };
    output: {
      items: Soul[];
      next_cursor: string | null;
    };
  };
  /**
   * List a project's agents.
   */
  listProjectAgents: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
      /**
       * Rookery runs the turns of a hosted agent, and an MCP client those of an external one.
       */
      kind?: 'hosted' | 'external';
      soul?: string;
      /**
       * The agent that spawned them.
       */
      parent?: string;
      /**
       * True leaves out terminated agents.
       */
      live?: boolean;
      /**
       * A part of the name.
       */
      search?: string;
      /**
       * Only those with these ids, separated by commas.
       */
      ids?: string;
      id: string;
    };
    output: {
      items: Agent[];
      next_cursor: string | null;
    };
  };
  /**
   * Say what an external agent is doing. It also keeps the agent's claims from lapsing.
   */
  reportActivity: {
    input: {
      /**
       * By default the one that registered `session_id`, or the token's only one.
       */
      agent?: string;
      project?: string;
      activity: 'thinking' | 'reading' | 'typing' | 'terminal' | 'browsing' | 'waiting';
      session_id?: string;
      transcript_path?: string;
    };
    output: {
      /**
       * Null while no such agent has registered.
       */
      agent_id: string | null;
    };
  };
  /**
   * Change an agent's model or its place in the team, or pause, resume or terminate it.
   */
  updateAgent: {
    input: {
      id: string;
      project?: string;
      model?: string | null;
      role?: string;
      description?: string;
      reports_to?: string | null;
      is_executive?: boolean;
      max_delegation_load?: number;
      /**
       * A paused agent makes no further model call, and keeps its turns for later.
       */
      status?: 'idle' | 'paused' | 'terminated';
    };
    output: Agent;
  };
  /**
   * Report a satellite's run of Claude Code. It keeps the agent's claims from lapsing, and is charged to no budget. A run without a report for two minutes reads as failed.
   */
  reportRun: {
    input: {
      /**
       * By default the token's only one.
       */
      agent?: string;
      project?: string;
      /**
       * Chosen by the satellite, and the same in each report of a run.
       */
      key: string;
      machine: string;
      prompt: string;
      model?: string;
      session_id?: string;
      status?: 'running' | 'completed' | 'failed' | 'cancelled';
      result?: string;
      /**
       * Those that were reported before are left out.
       */
      lines?: {
        at: number;
        kind: 'text' | 'tool_call' | 'tool_result' | 'tool_error';
        text: string;
      }[];
      usage?: {
        [k: string]: number;
      };
      cost_usd?: number;
    };
    output: {
      id: string;
      hold: ('paused' | 'deactivated') | null;
    };
  };
  /**
   * Register a satellite's agent, if it is new or is to have another profile.
   */
  startSatellite: {
    input: {
      /**
       * By default the token's only one.
       */
      agent?: string;
      project?: string;
      /**
       * The profile whose tasks it takes.
       */
      profile?: string;
    };
    output: {
      agent_id: string;
      agent: string;
      project: string;
      profile: string;
    };
  };
  /**
   * Wait until an external agent has unread mail, a task on offer or one of its own. It does not keep the agent's claims from lapsing.
   */
  waitForWork: {
    input: {
      /**
       * By default the token's only one.
       */
      agent?: string;
      project?: string;
      /**
       * Keys to leave out.
       */
      seen?: string[];
      wait_seconds?: number;
    };
    output: {
      /**
       * Why the agent is not to run. It then has no items.
       */
      hold: ('paused' | 'deactivated') | null;
      items: {
        /**
         * `task` is one that the agent has.
         */
        kind: 'mail' | 'offer' | 'task';
        /**
         * Stays the same until there is a new reason to wake for it.
         */
        key: string;
      }[];
      /**
       * 0 if claims never lapse.
       */
      claim_timeout_seconds: number;
    };
  };
  /**
   * Stop a turn, with its model call and its commands. The thread takes its next input.
   */
  cancelTurn: {
    input: {
      id: string;
    };
    output: Turn;
  };
  /**
   * Get a thread.
   */
  getThread: {
    input: {
      id: string;
    };
    output: Thread;
  };
  /**
   * Get a turn: why the agent woke, what came of it, and the tokens that it used.
   */
  getTurn: {
    input: {
      id: string;
    };
    output: Turn;
  };
  /**
   * Get a turn's model and tool calls in order, with their time, tokens and results.
   */
  getTurnTimeline: {
    input: {
      id: string;
    };
    output: {
      /**
       * The message that opened the turn.
       */
      briefing: string | null;
      steps: TurnStep[];
    };
  };
  /**
   * Read a thread's transcript from its start.
   */
  listJournal: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      id: string;
    };
    output: {
      items: JournalEntry[];
      next_cursor: string | null;
    };
  };
  /**
   * List an agent's threads: the shared ones, and your own private ones.
   */
  listThreads: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      project?: string;
      kind?: 'main' | 'task' | 'job' | 'chat' | 'review';
      key?: string;
      /**
       * Only your chats, without those through a bot or the OpenAI-compatible API.
       */
      own_chats?: boolean;
    };
    output: {
      items: Thread[];
      next_cursor: string | null;
    };
  };
  /**
   * List turns: those of shared threads, and of your own private ones.
   */
  listTurns: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      agent?: string;
      thread_id?: string;
      status?: 'queued' | 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';
      cause?: string;
      project?: string;
    };
    output: {
      items: Turn[];
      next_cursor: string | null;
    };
  };
  /**
   * Send a message in one of your private chats with an agent, and wait for its answer.
   */
  messageAgent: {
    input: {
      id: string;
      project?: string;
      text: string;
      /**
       * Names the chat, among your own.
       */
      thread?: string;
      /**
       * PNG, JPEG, GIF or WebP, in base64.
       */
      images?: string[];
      /**
       * Wait until the turn ends or parks, up to 60 s.
       */
      wait?: boolean;
    };
    output: {
      turn_id: string;
      thread_id: string;
      status: 'queued' | 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';
      response: string | null;
      error: string | null;
      waiting_for: string | null;
    };
  };
  /**
   * Accept submitted work, or release a plan with all its tasks.
   */
  approveTask: {
    input: {
      id: string;
      notes?: string;
    };
    output: Task;
  };
  /**
   * Count tasks by status.
   */
  countTasks: {
    input: {
      type?: 'task' | 'epic';
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      parent_task_id?: string;
      /**
       * An agent's id or name.
       */
      assigned_to?: string;
      /**
       * An agent's id or name.
       */
      created_by?: string;
      /**
       * True leaves out tasks that have ended.
       */
      open?: boolean;
      /**
       * All tasks under this one, at any depth.
       */
      within?: string;
      goal_id?: string;
      board_id?: string;
      /**
       * True gives only delegations.
       */
      delegated?: boolean;
      link_id?: string;
      /**
       * Archived tasks are left out, unless asked for here, by id or by parent.
       */
      archived?: boolean;
      /**
       * Only those with these ids, separated by commas.
       */
      ids?: string;
      /**
       * A part of the title.
       */
      search?: string;
      project?: string;
    };
    /**
     * A status with no task is left out.
     */
    output: {
      [k: string]: number;
    };
  };
  /**
   * File a task or an epic. When a task is pending and its dependencies have ended, an agent gets it. Its result is sent to the agent that filed it.
   */
  createTask: {
    input: {
      title: string;
      /**
       * All that the agent will know: the goal, files, acceptance.
       */
      description?: string;
      /**
       * P0 is the most urgent. The default is P2.
       */
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      /**
       * Ids of tasks that must end first.
       */
      depends_on?: string[];
      /**
       * By default the task still runs, and is told what failed.
       */
      on_dependency_failure?: 'continue' | 'cancel';
      /**
       * The soul to do it; worker-generic by default.
       */
      suggested_soul?: string | null;
      /**
       * An existing agent to do it, by id or name.
       */
      assign_to?: string | null;
      /**
       * Data for the task.
       */
      input?: unknown;
      /**
       * Checks that must pass before the work is reviewed.
       */
      gates?: (
        | {
            type: 'command';
            /**
             * Runs in the workspace; exit code 0 passes.
             */
            command: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
            timeout_ms?: number;
          }
        | {
            type: 'agent';
            /**
             * A hosted agent, which approves or rejects the work.
             */
            agent: string;
            criteria?: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
          }
      )[];
      goal_id?: string | null;
      board_id?: string | null;
      /**
       * A team, one of whose members claims it.
       */
      team?: string | null;
      /**
       * An epic holds other tasks, and is not worked on itself.
       */
      type?: 'task' | 'epic';
      /**
       * A planned task waits for approval. So does an epic, and all that is in it.
       */
      status?: 'planned' | 'pending';
      parent_task_id?: string | null;
      project?: string;
      /**
       * The same as `project`.
       */
      project_id?: string;
    };
    output: {
      id: string;
      project_id: string;
      type: 'task' | 'epic';
      title: string;
      description: string;
      status:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      status_reason: string | null;
      priority: 'P0' | 'P1' | 'P2' | 'P3';
      parent_task_id: string | null;
      depends_on: string[];
      on_dependency_failure: 'continue' | 'cancel';
      suggested_soul: string | null;
      assigned_to: string | null;
      thread_id: string | null;
      /**
       * Whether it works in a git worktree of its own.
       */
      worktree: boolean;
      goal_id: string | null;
      board_id: string | null;
      /**
       * The team whose members may claim it.
       */
      team_id: string | null;
      /**
       * For a pending task: since when it waits for a claim.
       */
      offered_at: string | null;
      delegation: ('sync' | 'async' | 'evaluate') | null;
      /**
       * The link that it was delegated over.
       */
      link_id: string | null;
      created_by: string;
      created_by_agent_id: string | null;
      input: unknown;
      gates: TaskGate[];
      progress_percent: number;
      checkpoint: string | null;
      estimated_completion: string | null;
      summary: string | null;
      /**
       * For an epic: `total`, `completed`, `failed` and `cancelled`.
       */
      result: unknown;
      created_at: string;
      updated_at: string;
      started_at: string | null;
      ended_at: string | null;
      archived_at: string | null;
      task_id: string;
    };
  };
  /**
   * Cancel a task and move it to the trash, with all that is in it. What depends on it no longer waits.
   */
  deleteTask: {
    input: {
      id: string;
    };
    output: {
      id: string;
      trash_id: string;
      title: string;
      deleted: number;
    };
  };
  /**
   * Get a task, with its latest submission: the claim, the evidence and the gate results.
   */
  getTask: {
    input: {
      id: string;
    };
    output: {
      id: string;
      project_id: string;
      type: 'task' | 'epic';
      title: string;
      description: string;
      status:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      status_reason: string | null;
      priority: 'P0' | 'P1' | 'P2' | 'P3';
      parent_task_id: string | null;
      depends_on: string[];
      on_dependency_failure: 'continue' | 'cancel';
      suggested_soul: string | null;
      assigned_to: string | null;
      thread_id: string | null;
      /**
       * Whether it works in a git worktree of its own.
       */
      worktree: boolean;
      goal_id: string | null;
      board_id: string | null;
      /**
       * The team whose members may claim it.
       */
      team_id: string | null;
      /**
       * For a pending task: since when it waits for a claim.
       */
      offered_at: string | null;
      delegation: ('sync' | 'async' | 'evaluate') | null;
      /**
       * The link that it was delegated over.
       */
      link_id: string | null;
      created_by: string;
      created_by_agent_id: string | null;
      input: unknown;
      gates: TaskGate[];
      progress_percent: number;
      checkpoint: string | null;
      estimated_completion: string | null;
      summary: string | null;
      /**
       * For an epic: `total`, `completed`, `failed` and `cancelled`.
       */
      result: unknown;
      created_at: string;
      updated_at: string;
      started_at: string | null;
      ended_at: string | null;
      archived_at: string | null;
      submission: Submission | null;
    };
  };
  /**
   * List a project's epics.
   */
  listEpics: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      status?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
    };
    output: {
      items: Task[];
      next_cursor: string | null;
    };
  };
  /**
   * List what a task's thread had changed in each file by the time of a submission.
   */
  listSubmissionDiffs: {
    input: {
      /**
       * At most 200, and by default 20.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      id: string;
    };
    output: {
      items: FileDiff[];
      next_cursor: string | null;
    };
  };
  /**
   * List every attempt at a task, and what came of each.
   */
  listSubmissions: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
    };
    output: {
      items: Submission[];
      next_cursor: string | null;
    };
  };
  /**
   * List tasks.
   */
  listTasks: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      type?: 'task' | 'epic';
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      parent_task_id?: string;
      /**
       * An agent's id or name.
       */
      assigned_to?: string;
      /**
       * An agent's id or name.
       */
      created_by?: string;
      /**
       * True leaves out tasks that have ended.
       */
      open?: boolean;
      /**
       * All tasks under this one, at any depth.
       */
      within?: string;
      goal_id?: string;
      board_id?: string;
      /**
       * True gives only delegations.
       */
      delegated?: boolean;
      link_id?: string;
      /**
       * Archived tasks are left out, unless asked for here, by id or by parent.
       */
      archived?: boolean;
      /**
       * Only those with these ids, separated by commas.
       */
      ids?: string;
      /**
       * A part of the title.
       */
      search?: string;
      project?: string;
    };
    output: {
      items: Task[];
      next_cursor: string | null;
    };
  };
  /**
   * Change a task's fields or its status.
   */
  patchTask: {
    input: {
      id: string;
      title?: string;
      /**
       * All that the agent will know: the goal, files, acceptance.
       */
      description?: string;
      /**
       * P0 is the most urgent. The default is P2.
       */
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      /**
       * Ids of tasks that must end first.
       */
      depends_on?: string[];
      /**
       * By default the task still runs, and is told what failed.
       */
      on_dependency_failure?: 'continue' | 'cancel';
      /**
       * The soul to do it; worker-generic by default.
       */
      suggested_soul?: string | null;
      /**
       * An existing agent to do it, by id or name.
       */
      assign_to?: string | null;
      /**
       * Data for the task.
       */
      input?: unknown;
      /**
       * Checks that must pass before the work is reviewed.
       */
      gates?: (
        | {
            type: 'command';
            /**
             * Runs in the workspace; exit code 0 passes.
             */
            command: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
            timeout_ms?: number;
          }
        | {
            type: 'agent';
            /**
             * A hosted agent, which approves or rejects the work.
             */
            agent: string;
            criteria?: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
          }
      )[];
      goal_id?: string | null;
      board_id?: string | null;
      /**
       * A team, one of whose members claims it.
       */
      team?: string | null;
      status?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      /**
       * Change nothing unless the task still has this status.
       */
      from?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      /**
       * Why the status changes. The agents are told.
       */
      reason?: string;
    };
    output: Task;
  };
  /**
   * The same as `patch_task`.
   */
  putTask: {
    input: {
      id: string;
      title?: string;
      /**
       * All that the agent will know: the goal, files, acceptance.
       */
      description?: string;
      /**
       * P0 is the most urgent. The default is P2.
       */
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      /**
       * Ids of tasks that must end first.
       */
      depends_on?: string[];
      /**
       * By default the task still runs, and is told what failed.
       */
      on_dependency_failure?: 'continue' | 'cancel';
      /**
       * The soul to do it; worker-generic by default.
       */
      suggested_soul?: string | null;
      /**
       * An existing agent to do it, by id or name.
       */
      assign_to?: string | null;
      /**
       * Data for the task.
       */
      input?: unknown;
      /**
       * Checks that must pass before the work is reviewed.
       */
      gates?: (
        | {
            type: 'command';
            /**
             * Runs in the workspace; exit code 0 passes.
             */
            command: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
            timeout_ms?: number;
          }
        | {
            type: 'agent';
            /**
             * A hosted agent, which approves or rejects the work.
             */
            agent: string;
            criteria?: string;
            /**
             * How often a failure returns the work to its agent before the task is blocked.
             */
            max_retries?: number;
            /**
             * When false, a failure is shown to the reviewer and holds nothing up.
             */
            block_on_failure?: boolean;
          }
      )[];
      goal_id?: string | null;
      board_id?: string | null;
      /**
       * A team, one of whose members claims it.
       */
      team?: string | null;
      status?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      /**
       * Change nothing unless the task still has this status.
       */
      from?:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled';
      /**
       * Why the status changes. The agents are told.
       */
      reason?: string;
    };
    output: Task;
  };
  /**
   * Send submitted work back to its agent, or a plan to its planner, with feedback.
   */
  rejectTask: {
    input: {
      id: string;
      feedback: string;
    };
    output: Task;
  };
  /**
   * Get the request to approve the plan that a task is in. It is opened if none waits.
   */
  submitPlan: {
    input: {
      id: string;
    };
    output: InboxRequest;
  };
  /**
   * Move a task, in wrai.th's words or in Rookery's. Only submitted work can be completed.
   */
  transitionTask: {
    input: {
      id: string;
      status:
        | 'planned'
        | 'pending'
        | 'assigned'
        | 'in_progress'
        | 'blocked'
        | 'review_pending'
        | 'completed'
        | 'failed'
        | 'cancelled'
        | 'accepted'
        | 'claim'
        | 'in-progress'
        | 'start'
        | 'done'
        | 'complete'
        | 'block'
        | 'cancel';
      /**
       * Who claims a task that waits for a claim.
       */
      agent?: string;
      reason?: string;
    };
    output: Task;
  };
  /**
   * Archive a board, with its tasks that have ended.
   */
  archiveBoard: {
    input: {
      /**
       * Its id or slug.
       */
      id: string;
      project?: string;
    };
    output: Board;
  };
  /**
   * Take tasks that have ended out of the lists. They still count for their goals.
   */
  archiveTasks: {
    input: {
      project?: string;
      board_id?: string;
      status?: 'completed' | 'failed' | 'cancelled';
    };
    output: {
      archived: number;
    };
  };
  /**
   * Create a board.
   */
  createBoard: {
    input: {
      name: string;
      /**
       * By default it is made from the name.
       */
      slug?: string;
      description?: string;
      project?: string;
    };
    output: Board;
  };
  /**
   * Set a mission, a project goal under it, or an agent goal under that. Tasks name one by `goal_id`.
   */
  createGoal: {
    input: {
      type: 'mission' | 'project_goal' | 'agent_goal';
      title: string;
      description?: string;
      parent_goal_id?: string | null;
      owner_agent?: string | null;
      project?: string;
    };
    output: Goal;
  };
  /**
   * Delete a board. Its tasks stay.
   */
  deleteBoard: {
    input: {
      /**
       * Its id or slug.
       */
      id: string;
      project?: string;
    };
    output: Board;
  };
  /**
   * Delete a goal that has no goal under it. Its tasks go to its parent.
   */
  deleteGoal: {
    input: {
      id: string;
    };
    output: Goal;
  };
  /**
   * Get a goal, with its progress.
   */
  getGoal: {
    input: {
      id: string;
    };
    output: Goal;
  };
  /**
   * Get a project's goals as a tree, with progress rolled up from the tasks.
   */
  getGoalCascade: {
    input: {
      project?: string;
    };
    output: {
      items: GoalTree[];
      next_cursor: string | null;
    };
  };
  /**
   * List boards, which group tasks by sprint or theme.
   */
  listBoards: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
      archived?: boolean;
    };
    output: {
      items: Board[];
      next_cursor: string | null;
    };
  };
  /**
   * List the team's goals, with their progress.
   */
  listGoals: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      type?: 'mission' | 'project_goal' | 'agent_goal';
      status?: 'active' | 'completed' | 'paused';
      owner_agent?: string;
      project?: string;
    };
    output: {
      items: Goal[];
      next_cursor: string | null;
    };
  };
  /**
   * Change a goal, or mark it completed or paused.
   */
  updateGoal: {
    input: {
      id: string;
      title?: string;
      description?: string;
      parent_goal_id?: string | null;
      owner_agent?: string | null;
      status?: 'active' | 'completed' | 'paused';
    };
    output: Goal;
  };
  /**
   * Create an org.
   */
  createOrg: {
    input: {
      name: string;
      /**
       * By default it is made from the name.
       */
      slug?: string;
      description?: string;
      project?: string;
    };
    output: Org;
  };
  /**
   * Create a team. With a project's first team, the rules on who may write to whom begin.
   */
  createTeam: {
    input: {
      name: string;
      /**
       * By default it is made from the name.
       */
      slug?: string;
      description?: string;
      /**
       * Members of an admin team may write to anyone, and to all.
       */
      type?: 'regular' | 'admin' | 'bot';
      org_id?: string;
      parent_team_id?: string;
      project?: string;
    };
    output: Team;
  };
  /**
   * Delete an org. Its teams stay.
   */
  deleteOrg: {
    input: {
      project?: string;
      /**
       * Its id or slug.
       */
      id: string;
    };
    output: Org;
  };
  /**
   * Delete a team that has no unclaimed task. Its messages stay.
   */
  deleteTeam: {
    input: {
      project?: string;
      /**
       * Its id or slug.
       */
      id: string;
    };
    output: {
      id: string;
      slug: string;
    };
  };
  /**
   * Who reports to whom: the same as `list_activity`.
   */
  getOrgChart: {
    input: {
      project?: string;
    };
    output: {
      items: Colonist[];
      next_cursor: string | null;
    };
  };
  /**
   * Get the tenant's settings for the colony map.
   */
  getSettings: {
    input: Record<string, never>;
    output: {
      /**
       * The star of the colony map.
       */
      sun_type: ('yellow' | 'orange' | 'red' | 'white' | 'blue') | null;
    };
  };
  /**
   * What each agent is doing now, for the oldest 1,000.
   */
  listActivity: {
    input: {
      project?: string;
    };
    output: {
      items: Colonist[];
      next_cursor: string | null;
    };
  };
  /**
   * List orgs, which group teams.
   */
  listOrgs: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
    };
    output: {
      items: Org[];
      next_cursor: string | null;
    };
  };
  /**
   * List active projects, with how many of their agents work or are blocked.
   */
  listPlanets: {
    input: Record<string, never>;
    output: {
      items: Planet[];
      next_cursor: string | null;
    };
  };
  /**
   * List teams, with their members.
   */
  listTeams: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
    };
    output: {
      items: Team[];
      next_cursor: string | null;
    };
  };
  /**
   * Take an agent out of a team.
   */
  removeTeamMember: {
    input: {
      project?: string;
      /**
       * Its id or slug.
       */
      id: string;
      agent: string;
    };
    output: Team;
  };
  /**
   * Add an agent to a team, or change its role there.
   */
  setTeamMember: {
    input: {
      project?: string;
      /**
       * Its id or slug.
       */
      id: string;
      agent: string;
      /**
       * An observer gets the team's messages, and neither writes to it nor claims its tasks.
       */
      role?: 'admin' | 'lead' | 'member' | 'observer';
    };
    output: Team;
  };
  /**
   * Change the tenant's settings for the colony map.
   */
  updateSettings: {
    input: {
      sun_type: ('yellow' | 'orange' | 'red' | 'white' | 'blue') | null;
    };
    output: {
      /**
       * The star of the colony map.
       */
      sun_type: ('yellow' | 'orange' | 'red' | 'white' | 'blue') | null;
    };
  };
  /**
   * Change a team's name, description or type.
   */
  updateTeam: {
    input: {
      project?: string;
      /**
       * Its id or slug.
       */
      id: string;
      name?: string;
      description?: string;
      /**
       * Members of an admin team may write to anyone, and to all.
       */
      type?: 'regular' | 'admin' | 'bot';
    };
    output: Team;
  };
  /**
   * Let one agent delegate to another. Two agents have at most one link.
   */
  createLink: {
    input: {
      source: string;
      target: string;
      /**
       * `outbound` lets the source delegate to the target, and `inbound` the other way.
       */
      direction?: 'outbound' | 'inbound' | 'bidirectional';
      /**
       * What the target is for. The source reads it.
       */
      description?: string;
      /**
       * Open delegations over it; 3 by default.
       */
      max_concurrent?: number;
      /**
       * Members, by id, name or email.
       */
      allow_users?: string[];
      /**
       * Members, by id, name or email.
       */
      deny_users?: string[];
      project?: string;
    };
    output: AgentLink;
  };
  /**
   * Delete a link. Delegations that are under way go on.
   */
  deleteLink: {
    input: {
      id: string;
    };
    output: AgentLink;
  };
  /**
   * Take a chat back to the agent that it began with.
   */
  endHandoff: {
    input: {
      /**
       * Either thread of the handoff.
       */
      id: string;
    };
    output: Thread;
  };
  /**
   * List the threads in which other agents have held a chat.
   */
  listHandoffs: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
    };
    output: {
      items: Thread[];
      next_cursor: string | null;
    };
  };
  /**
   * List the links over which agents may delegate, or hand a chat over.
   */
  listLinks: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * At either end.
       */
      agent?: string;
      project?: string;
    };
    output: {
      items: AgentLink[];
      next_cursor: string | null;
    };
  };
  /**
   * Change a link's direction, limit or lists of people.
   */
  updateLink: {
    input: {
      id: string;
      /**
       * `outbound` lets the source delegate to the target, and `inbound` the other way.
       */
      direction?: 'outbound' | 'inbound' | 'bidirectional';
      /**
       * What the target is for. The source reads it.
       */
      description?: string;
      /**
       * Open delegations over it; 3 by default.
       */
      max_concurrent?: number;
      /**
       * Members, by id, name or email.
       */
      allow_users?: string[];
      /**
       * Members, by id, name or email.
       */
      deny_users?: string[];
    };
    output: AgentLink;
  };
  /**
   * Say yes: release the plan, accept the work, resume the task or make the call.
   */
  approveRequest: {
    input: {
      id: string;
      notes?: string;
    };
    output: InboxRequest;
  };
  /**
   * Count what waits for a person, by kind.
   */
  countRequests: {
    input: {
      project?: string;
    };
    /**
     * A kind with no request is left out.
     */
    output: {
      [k: string]: number;
    };
  };
  /**
   * Get a request.
   */
  getRequest: {
    input: {
      id: string;
    };
    output: InboxRequest;
  };
  /**
   * List what waits for a person: plans, reviews, blocked tasks and commands to approve.
   */
  listRequests: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?: 'pending' | 'approved' | 'rejected' | 'withdrawn';
      kind?:
        | 'review'
        | 'plan'
        | 'question'
        | 'user_question'
        | 'tool_approval'
        | 'proposal'
        | 'budget'
        | 'provider'
        | 'notice'
        | 'pairing'
        | 'petition'
        | 'soul_conflict';
      task_id?: string;
      project?: string;
    };
    output: {
      items: InboxRequest[];
      next_cursor: string | null;
    };
  };
  /**
   * Say no: return the plan or the work, fail the blocked task, or refuse the call.
   */
  rejectRequest: {
    input: {
      id: string;
      feedback: string;
    };
    output: InboxRequest;
  };
  /**
   * Check a soul's YAML without saving it.
   */
  checkSoul: {
    input: {
      yaml: string;
    };
    output: {
      /**
       * Null when the soul is invalid.
       */
      name: string | null;
      errors: {
        line: number | null;
        message: string;
      }[];
      warnings: {
        line: number | null;
        message: string;
      }[];
    };
  };
  /**
   * Copy a soul under a new name.
   */
  cloneSoul: {
    input: {
      source: string;
      /**
       * The new name.
       */
      name?: string;
      /**
       * The same as `name`.
       */
      new_name?: string;
      project?: string;
    };
    output: Soul;
  };
  /**
   * Get a soul at its current version.
   */
  getSoul: {
    input: {
      name: string;
      project?: string;
    };
    output: Soul;
  };
  /**
   * List a soul's versions, newest first.
   */
  listSoulVersions: {
    input: {
      name: string;
      project?: string;
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
    };
    output: {
      items: SoulVersion[];
      next_cursor: string | null;
    };
  };
  /**
   * List souls at their current versions.
   */
  listSouls: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * Only this project's and the tenant's.
       */
      project?: string;
    };
    output: {
      items: Soul[];
      next_cursor: string | null;
    };
  };
  /**
   * Save a soul from its YAML. An existing name gets a new version.
   */
  saveSoul: {
    input: {
      yaml: string;
      /**
       * Without it, every project sees the soul.
       */
      project?: string;
    };
    output: Soul;
  };
  /**
   * Give the soul a new version with the change, or with your own. Widening is for an admin.
   */
  approvePetition: {
    input: {
      id: string;
      /**
       * In place of the petition's own.
       */
      after?: string;
      notes?: string;
    };
    output: {
      id: string;
      /**
       * The same as `id`.
       */
      petition_id: string;
      project_id: string;
      request_id: string;
      agent_id: string | null;
      soul: string;
      soul_id: string;
      /**
       * The version that it was written against.
       */
      soul_version: number;
      file: string;
      /**
       * A field of the soul.
       */
      location: string;
      before: string;
      after: string;
      reason: string;
      self_after: string;
      /**
       * Each way in which the agent could do or spend more. With any, an admin decides.
       */
      widens: string[];
      status: 'pending' | 'approved' | 'rejected';
      submitted_by: string;
      submitted_at: string;
      reviewer: string | null;
      review_note: string | null;
      reviewed_at: string | null;
      /**
       * What the reviewer put in place of `after`.
       */
      modified_after: string | null;
      applied_version: number | null;
      /**
       * Names the version before, for a rollback.
       */
      backup_file: string | null;
      rolled_back_by: string | null;
      rolled_back_at: string | null;
      ok: true;
    };
  };
  /**
   * Propose a change to a soul, for a person to decide.
   */
  createPetition: {
    input: {
      /**
       * "SOUL.md" for your own soul, or a soul's name.
       */
      file: string;
      /**
       * A field, such as purpose, personality, constraints, goals or capabilities.
       */
      location: string;
      /**
       * Its present text to replace, exactly. "(none)" if the field is empty.
       */
      before: string;
      /**
       * The new text. A list has an item a line.
       */
      after: string;
      /**
       * The experience that led to this.
       */
      reason: string;
      /**
       * How you will act differently.
       */
      self_after: string;
      project?: string;
      /**
       * Whose soul "SOUL.md" is, and who is told the outcome.
       */
      agent?: string;
    };
    output: {
      ok: true;
      petition_id: string;
      status: 'pending';
      widens: string[];
    };
  };
  /**
   * Get a petition.
   */
  getPetition: {
    input: {
      id: string;
    };
    output: Petition;
  };
  /**
   * List petitions. An agent's token sees those that it made.
   */
  listPetitions: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      status?: 'pending' | 'approved' | 'rejected';
      soul?: string;
      project?: string;
    };
    output: {
      items: Petition[];
      next_cursor: string | null;
      /**
       * The same as `items`.
       */
      petitions: Petition[];
      total: number;
    };
  };
  /**
   * Show the soul as approving a petition would make it, or why that cannot be done.
   */
  previewPetition: {
    input: {
      id: string;
      /**
       * In place of the petition's own.
       */
      after?: string;
    };
    output: {
      soul_id: string;
      current_yaml: string;
      proposed_yaml: string;
      widens: string[];
      warnings: string[];
    };
  };
  /**
   * Ask the model again for the first reply of the agent's last turns, under the proposed soul. No tool runs and no transcript changes. The calls count against the budgets.
   */
  rehearsePetition: {
    input: {
      id: string;
      /**
       * In place of the petition's own.
       */
      after?: string;
      turns?: number;
    };
    output: {
      items: RehearsedTurn[];
      next_cursor: null;
    };
  };
  /**
   * Refuse a petition. Its agent is told the reason.
   */
  rejectPetition: {
    input: {
      id: string;
      reason: string;
    };
    output: {
      id: string;
      /**
       * The same as `id`.
       */
      petition_id: string;
      project_id: string;
      request_id: string;
      agent_id: string | null;
      soul: string;
      soul_id: string;
      /**
       * The version that it was written against.
       */
      soul_version: number;
      file: string;
      /**
       * A field of the soul.
       */
      location: string;
      before: string;
      after: string;
      reason: string;
      self_after: string;
      /**
       * Each way in which the agent could do or spend more. With any, an admin decides.
       */
      widens: string[];
      status: 'pending' | 'approved' | 'rejected';
      submitted_by: string;
      submitted_at: string;
      reviewer: string | null;
      review_note: string | null;
      reviewed_at: string | null;
      /**
       * What the reviewer put in place of `after`.
       */
      modified_after: string | null;
      applied_version: number | null;
      /**
       * Names the version before, for a rollback.
       */
      backup_file: string | null;
      rolled_back_by: string | null;
      rolled_back_at: string | null;
      ok: true;
    };
  };
  /**
   * Make an earlier version of a soul its next. To undo more than one petition is for an admin.
   */
  rollbackSoul: {
    input: {
      /**
       * A petition's `backup_file`, or a `pre_rollback_backup`.
       */
      backup_file: string;
    };
    output: {
      ok: true;
      /**
       * The soul's name.
       */
      restored: string;
      version: number;
      /**
       * Undoes this rollback.
       */
      pre_rollback_backup: string;
    };
  };
  /**
   * Answer a soul conflict: take the soul's changed file, keep the soul as it is, or keep both changes.
   */
  settleSoulConflict: {
    input: {
      id: string;
      keep: 'file' | 'current' | 'both';
    };
    output: InboxRequest;
  };
  /**
   * Create a project: agents, tasks and a workspace folder of its own.
   */
  createProject: {
    input: {
      name: string;
      display_name?: string;
      description?: string;
      /**
       * Free settings, shown in its agents' system prompt.
       */
      config?: {
        [k: string]: unknown;
      };
      /**
       * Who accepts submitted work. Only a person sets this.
       */
      review?: 'human' | 'gates' | 'none';
      agent_plan_approval?: boolean;
      /**
       * Give each task a git worktree of its own.
       */
      worktrees?: boolean;
    };
    output: Project;
  };
  /**
   * Delete a workspace file.
   */
  deleteFile: {
    input: {
      id: string;
      /**
       * That task's worktree, in place of the project's folder.
       */
      task?: string;
      /**
       * Your own folder, in which `per_user` agents work for you.
       */
      personal?: boolean;
      path: string;
    };
    output: {
      path: string;
    };
  };
  /**
   * Get the bytes of a workspace file.
   */
  downloadFile: {
    input: {
      id: string;
      /**
       * That task's worktree, in place of the project's folder.
       */
      task?: string;
      /**
       * Your own folder, in which `per_user` agents work for you.
       */
      personal?: boolean;
      path: string;
    };
    output: Uint8Array;
  };
  /**
   * Get a project by its id or name.
   */
  getProject: {
    input: {
      id: string;
    };
    output: Project;
  };
  /**
   * List one folder of a project's workspace.
   */
  listFiles: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      id: string;
      /**
       * That task's worktree, in place of the project's folder.
       */
      task?: string;
      /**
       * Your own folder, in which `per_user` agents work for you.
       */
      personal?: boolean;
      path?: string;
    };
    output: {
      items: {
        path: string;
        type: 'file' | 'directory' | 'link';
        size: number;
        modified_at: string;
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * List projects.
   */
  listProjects: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Project[];
      next_cursor: string | null;
    };
  };
  /**
   * Change a project's settings. Deactivating it terminates its agents.
   */
  updateProject: {
    input: {
      id: string;
      display_name?: string;
      description?: string;
      /**
       * Free settings, shown in its agents' system prompt.
       */
      config?: {
        [k: string]: unknown;
      };
      /**
       * Who accepts submitted work. Only a person sets this.
       */
      review?: 'human' | 'gates' | 'none';
      agent_plan_approval?: boolean;
      /**
       * Give each task a git worktree of its own.
       */
      worktrees?: boolean;
      planet_type?:
        | (
            | 'terran'
            | 'ocean'
            | 'forest'
            | 'lava'
            | 'desert'
            | 'ice'
            | 'tundra'
            | 'barren'
            | 'gas_giant'
          )
        | null;
      active?: boolean;
    };
    output: Project;
  };
  /**
   * Create or replace a workspace file with the bytes of the request.
   */
  uploadFile: {
    input: {
      id: string;
      /**
       * That task's worktree, in place of the project's folder.
       */
      task?: string;
      /**
       * Your own folder, in which `per_user` agents work for you.
       */
      personal?: boolean;
      path: string;
      content: Uint8Array | string;
    };
    output: {
      path: string;
      size: number;
    };
  };
  /**
   * Define a tool as a command. Agents have it from their next turn.
   */
  createCustomTool: {
    input: {
      name: string;
      /**
       * What the model reads to decide on a call.
       */
      description?: string;
      /**
       * The JSON Schema of its arguments. By default each placeholder is a required string.
       */
      parameters?: {
        [k: string]: unknown;
      };
      /**
       * For bash, with placeholders such as {{.city}}.
       */
      command: string;
      /**
       * Run it in the calling agent's workspace, not in an empty folder. By default only a tool without variables, or with a working_dir, does.
       */
      in_workspace?: boolean;
      /**
       * Relative to the calling agent's workspace.
       */
      working_dir?: string;
      /**
       * By default 60.
       */
      timeout_seconds?: number;
      /**
       * Whether it gets the guarded proxy, whatever the soul says.
       */
      network?: boolean;
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      env?: {
        [k: string]: string | null;
      };
      /**
       * Only this agent has it.
       */
      agent_id?: string | null;
      /**
       * Only agents of this soul have it.
       */
      soul?: string | null;
      /**
       * The agent's or the soul's, if several have that name.
       */
      project?: string;
      enabled?: boolean;
    };
    output: CustomTool;
  };
  /**
   * Add an MCP server and list its tools. No agent has them until it is granted.
   */
  createMcpServer: {
    input: {
      name: string;
      display_name?: string;
      /**
       * By default `stdio` with a command, and `streamable-http` with a url.
       */
      transport?: 'stdio' | 'sse' | 'streamable-http';
      /**
       * For stdio: the program alone. No shell reads it.
       */
      command?: string;
      args?: string[];
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      env?: {
        [k: string]: string | null;
      };
      /**
       * For stdio: whether it gets the guarded proxy. By default it does.
       */
      network?: boolean;
      /**
       * For stdio: run it in the calling agent's workspace, not in a folder of its own.
       */
      in_workspace?: boolean;
      url?: string;
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      headers?: {
        [k: string]: string | null;
      };
      /**
       * Short for the header "Authorization: Bearer …".
       */
      api_key?: string;
      /**
       * Its tools are offered as `prefix__tool`. By default its name.
       */
      tool_prefix?: string;
      /**
       * For connecting, and for each call. By default 60.
       */
      timeout_sec?: number;
      enabled?: boolean;
    };
    output: McpServer;
  };
  /**
   * Remove a custom tool with its variables.
   */
  deleteCustomTool: {
    input: {
      id: string;
    };
    output: CustomTool;
  };
  /**
   * Remove an MCP server with its grants, and end its processes.
   */
  deleteMcpServer: {
    input: {
      id: string;
    };
    output: McpServer;
  };
  /**
   * Get a run of Claude Code with its output so far. `claude_code_output` events tell of more.
   */
  getCodingRun: {
    input: {
      id: string;
    };
    output: CodingRunOutput;
  };
  /**
   * Get a custom tool by its id or name.
   */
  getCustomTool: {
    input: {
      id: string;
    };
    output: CustomTool;
  };
  /**
   * Get an MCP server, with its tools as last listed.
   */
  getMcpServer: {
    input: {
      id: string;
    };
    output: McpServer;
  };
  /**
   * Give an agent, a soul or a person a server's tools. It replaces their earlier grant.
   */
  grantMcpServer: {
    input: {
      id: string;
      agent?: string;
      /**
       * The agent's or the soul's, if several have that name.
       */
      project?: string;
      /**
       * Every agent of that soul, also those made for one task.
       */
      soul?: string;
      /**
       * A person's id, name or e-mail address: any agent in their private threads.
       */
      user?: string;
      /**
       * The server's names for its tools. * is any text.
       */
      tool_allow?: string[];
      /**
       * It wins over every grant that allows.
       */
      tool_deny?: string[];
      enabled?: boolean;
    };
    output: McpGrant;
  };
  /**
   * List an agent's tools in a chat with you, each with its policy. One that it is not offered reads `deny`.
   */
  listAgentTools: {
    input: {
      id: string;
      project?: string;
    };
    output: {
      items: AgentTool[];
      next_cursor: string | null;
    };
  };
  /**
   * List an agent's runs of Claude Code.
   */
  listCodingRuns: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      project?: string;
    };
    output: {
      items: CodingRun[];
      next_cursor: string | null;
    };
  };
  /**
   * List the tenant's own tools.
   */
  listCustomTools: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: CustomTool[];
      next_cursor: string | null;
    };
  };
  /**
   * List who may use which MCP server.
   */
  listMcpGrants: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      server?: string;
      agent?: string;
    };
    output: {
      items: McpGrant[];
      next_cursor: string | null;
    };
  };
  /**
   * List the MCP servers that agents can be granted.
   */
  listMcpServers: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: McpServer[];
      next_cursor: string | null;
    };
  };
  /**
   * List the built-in tools and those of plugins, with the capability that grants each.
   */
  listTools: {
    input: Record<string, never>;
    output: {
      items: AgentTool[];
      next_cursor: string | null;
    };
  };
  /**
   * Connect to an MCP server and list its tools again. The answer has them, or the error.
   */
  refreshMcpServer: {
    input: {
      id: string;
    };
    output: McpServer;
  };
  /**
   * Take a grant away. It stops a running turn at its next call.
   */
  revokeMcpGrant: {
    input: {
      id: string;
    };
    output: McpGrant;
  };
  /**
   * Change a custom tool.
   */
  updateCustomTool: {
    input: {
      id: string;
      /**
       * What the model reads to decide on a call.
       */
      description?: string;
      /**
       * The JSON Schema of its arguments. By default each placeholder is a required string.
       */
      parameters?: {
        [k: string]: unknown;
      };
      /**
       * For bash, with placeholders such as {{.city}}.
       */
      command?: string;
      /**
       * Run it in the calling agent's workspace, not in an empty folder. By default only a tool without variables, or with a working_dir, does.
       */
      in_workspace?: boolean;
      /**
       * Relative to the calling agent's workspace.
       */
      working_dir?: string;
      /**
       * By default 60.
       */
      timeout_seconds?: number;
      /**
       * Whether it gets the guarded proxy, whatever the soul says.
       */
      network?: boolean;
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      env?: {
        [k: string]: string | null;
      };
      /**
       * Only this agent has it.
       */
      agent_id?: string | null;
      /**
       * Only agents of this soul have it.
       */
      soul?: string | null;
      /**
       * The agent's or the soul's, if several have that name.
       */
      project?: string;
      enabled?: boolean;
    };
    output: CustomTool;
  };
  /**
   * Change an MCP server. Its stored credentials do not follow it to another host.
   */
  updateMcpServer: {
    input: {
      id: string;
      display_name?: string;
      /**
       * By default `stdio` with a command, and `streamable-http` with a url.
       */
      transport?: 'stdio' | 'sse' | 'streamable-http';
      /**
       * For stdio: the program alone. No shell reads it.
       */
      command?: string;
      args?: string[];
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      env?: {
        [k: string]: string | null;
      };
      /**
       * For stdio: whether it gets the guarded proxy. By default it does.
       */
      network?: boolean;
      /**
       * For stdio: run it in the calling agent's workspace, not in a folder of its own.
       */
      in_workspace?: boolean;
      url?: string;
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      headers?: {
        [k: string]: string | null;
      };
      /**
       * Short for the header "Authorization: Bearer …".
       */
      api_key?: string;
      /**
       * Its tools are offered as `prefix__tool`. By default its name.
       */
      tool_prefix?: string;
      /**
       * For connecting, and for each call. By default 60.
       */
      timeout_sec?: number;
      enabled?: boolean;
    };
    output: McpServer;
  };
  /**
   * Archive a conversation. Its messages stay, and it takes no more.
   */
  archiveConversation: {
    input: {
      id: string;
    };
    output: Conversation;
  };
  /**
   * Start a conversation among some agents.
   */
  createConversation: {
    input: {
      title: string;
      members: string[];
      project?: string;
    };
    output: Conversation;
  };
  /**
   * The same as `list_messages`.
   */
  listAllMessages: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * An agent's name.
       */
      from?: string;
      /**
       * An agent's name, "user", "*" or "team:SLUG".
       */
      to?: string;
      /**
       * An agent that got it, also through a group.
       */
      recipient?: string;
      /**
       * A message, for the chain of replies that it is in.
       */
      thread?: string;
      since?: string;
      /**
       * A part of the content.
       */
      search?: string;
      project?: string;
    };
    output: {
      items: Message[];
      next_cursor: string | null;
    };
  };
  /**
   * List a conversation's messages.
   */
  listConversationMessages: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
    };
    output: {
      items: Message[];
      next_cursor: string | null;
    };
  };
  /**
   * List the group conversations of agents.
   */
  listConversations: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
      archived?: boolean;
    };
    output: {
      items: Conversation[];
      next_cursor: string | null;
    };
  };
  /**
   * The same as `list_messages`.
   */
  listLatestMessages: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * An agent's name.
       */
      from?: string;
      /**
       * An agent's name, "user", "*" or "team:SLUG".
       */
      to?: string;
      /**
       * An agent that got it, also through a group.
       */
      recipient?: string;
      /**
       * A message, for the chain of replies that it is in.
       */
      thread?: string;
      since?: string;
      /**
       * A part of the content.
       */
      search?: string;
      project?: string;
    };
    output: {
      items: Message[];
      next_cursor: string | null;
    };
  };
  /**
   * List agents' mail, with its delivery state.
   */
  listMessages: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * An agent's name.
       */
      from?: string;
      /**
       * An agent's name, "user", "*" or "team:SLUG".
       */
      to?: string;
      /**
       * An agent that got it, also through a group.
       */
      recipient?: string;
      /**
       * A message, for the chain of replies that it is in.
       */
      thread?: string;
      since?: string;
      /**
       * A part of the content.
       */
      search?: string;
      project?: string;
    };
    output: {
      items: Message[];
      next_cursor: string | null;
    };
  };
  /**
   * Write to an agent or a group, as `user`. The project sees it. Hosted agents are woken.
   */
  postMessage: {
    input: {
      /**
       * An agent, "*", "team:SLUG" or "conversation:ID". By default, the sender of `reply_to`.
       */
      to?: string;
      content: string;
      subject?: string;
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      reply_to?: string;
      project?: string;
    };
    output: Message;
  };
  /**
   * The same as `post_message`.
   */
  postUserResponse: {
    input: {
      /**
       * An agent, "*", "team:SLUG" or "conversation:ID". By default, the sender of `reply_to`.
       */
      to?: string;
      content: string;
      subject?: string;
      priority?: 'P0' | 'P1' | 'P2' | 'P3';
      reply_to?: string;
      project?: string;
    };
    output: Message;
  };
  /**
   * Take a value out of force. It stays among the versions of its key.
   */
  archiveMemory: {
    input: {
      id: string;
    };
    output: Memory;
  };
  /**
   * Remove an entity, with its relations.
   */
  deleteEntity: {
    input: {
      id: string;
    };
    output: Entity;
  };
  /**
   * Get an entity with what its relations lead to.
   */
  getEntity: {
    input: {
      depth?: number;
      id: string;
    };
    output: {
      id: string;
      project_id: string;
      agent_id: string;
      agent_name: string;
      /**
       * Set when it was learned in a private chat.
       */
      owner_id: string | null;
      name: string;
      entity_type:
        | 'project'
        | 'decision'
        | 'research'
        | 'lesson'
        | 'preference'
        | 'person'
        | 'system'
        | 'concept';
      /**
       * Empty while it is only the target of a relation.
       */
      content: string;
      confidence: number;
      tags: string[];
      created_at: string;
      updated_at: string;
      neighbours: Entity[];
      relations: Relation[];
      truncated: boolean;
    };
  };
  /**
   * List an agent's own memories: the shared ones, and those from your own chats.
   */
  listAgentMemories: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      project?: string;
    };
    output: {
      items: Memory[];
      next_cursor: string | null;
    };
  };
  /**
   * List the memories in force: the shared ones, and those from your own chats.
   */
  listAllMemories: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
      scope?: 'agent' | 'project' | 'global';
      /**
       * It has all of these.
       */
      tags?: string[];
      /**
       * Only what this agent holds or wrote.
       */
      agent?: string;
      key?: string;
      /**
       * Only values that have a rival.
       */
      conflicts?: boolean;
      /**
       * The deleted ones, in place of those in force.
       */
      deleted?: boolean;
    };
    output: {
      items: Memory[];
      next_cursor: string | null;
    };
  };
  /**
   * List the entities of the agents' knowledge graphs, with the relations among them.
   */
  listEntities: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
      agent?: string;
      entity_type?:
        | 'project'
        | 'decision'
        | 'research'
        | 'lesson'
        | 'preference'
        | 'person'
        | 'system'
        | 'concept';
      /**
       * A part of the name or the content.
       */
      search?: string;
    };
    output: {
      items: Entity[];
      next_cursor: string | null;
      /**
       * Those with both ends on this page.
       */
      relations: Relation[];
    };
  };
  /**
   * List an agent's four memory blocks, and what your own chats have added to them.
   */
  listMemoryBlocks: {
    input: {
      id: string;
      project?: string;
    };
    output: {
      items: MemoryBlock[];
      next_cursor: null;
    };
  };
  /**
   * List every value that a memory's key has had, and those that it has now.
   */
  listMemoryVersions: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
    };
    output: {
      items: Memory[];
      next_cursor: string | null;
    };
  };
  /**
   * Settle a conflict in favour of this value, or of another. The rest are archived.
   */
  resolveMemory: {
    input: {
      id: string;
      chosen_value?: unknown;
    };
    output: Memory;
  };
  /**
   * Set the value of a key. A person's value replaces all that agents wrote.
   */
  saveMemory: {
    input: {
      key: string;
      namespace?: string;
      /**
       * Any JSON.
       */
      value: unknown;
      tags?: string[];
      confidence?: 'stated' | 'inferred' | 'observed';
      layer?: 'constraints' | 'behavior' | 'context';
      /**
       * By default `agent` with an agent, and else `project`.
       */
      scope?: 'agent' | 'project' | 'global';
      project?: string;
      agent?: string;
      /**
       * It is recalled only in your own chats.
       */
      private?: boolean;
    };
    output: Memory;
  };
  /**
   * Search a project's memories, those of its agents, and the global ones.
   */
  searchMemories: {
    input: {
      /**
       * Words or a question. AND, OR, NOT, "a phrase" and prefix* work.
       */
      q?: string;
      limit?: number;
      project?: string;
      scope?: 'agent' | 'project' | 'global';
      /**
       * It has all of these.
       */
      tags?: string[];
    };
    output: {
      items: {
        id: string;
        scope: 'agent' | 'project' | 'global';
        /**
         * Null for the scope `global`.
         */
        project_id: string | null;
        /**
         * Set for the scope `agent`.
         */
        agent_id: string | null;
        /**
         * Set when it was learned in a private chat.
         */
        owner_id: string | null;
        namespace: string;
        key: string;
        value: unknown;
        tags: string[];
        confidence: 'stated' | 'inferred' | 'observed';
        layer: 'constraints' | 'behavior' | 'context';
        version: number;
        supersedes: string | null;
        /**
         * Another author's value, which is also in force.
         */
        conflict_with: string | null;
        author: string;
        author_kind: 'agent' | 'person';
        author_id: string;
        turn_id: string | null;
        task_id: string | null;
        created_at: string;
        archived_at: string | null;
        archived_by: string | null;
        archived_as: ('replaced' | 'overruled' | 'deleted' | 'shared') | null;
        /**
         * Higher is better. It compares the results of one search only.
         */
        score: number;
        /**
         * Plain text.
         */
        excerpt: string;
        /**
         * The start and end of each matched word in the excerpt, in UTF-16 units.
         */
        highlights: number[][];
      }[];
      next_cursor: null;
    };
  };
  /**
   * Change one of an agent's memory blocks.
   */
  setMemoryBlock: {
    input: {
      id: string;
      project?: string;
      label: 'persona' | 'learned_preferences' | 'working_context' | 'domain_knowledge';
      value: string;
      mode?: 'replace' | 'append';
      private?: boolean;
    };
    output: MemoryBlock;
  };
  /**
   * Let everyone recall what was learned in a chat of yours. It replaces a shared value.
   */
  shareMemory: {
    input: {
      id: string;
    };
    output: Memory;
  };
  /**
   * Index and watch a folder of Markdown, or without a path, make a vault to push notes to.
   */
  createVault: {
    input: {
      /**
       * A folder in the workspace, or the absolute path of one that the operator allows.
       */
      path?: string;
      /**
       * By default its folder's.
       */
      name?: string;
      project?: string;
      /**
       * Every project sees it.
       */
      global?: boolean;
    };
    output: Vault;
  };
  /**
   * Delete a note of a pushed vault. In any other, delete its file.
   */
  deleteNote: {
    input: {
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
      path: string;
    };
    output: Note;
  };
  /**
   * Remove a vault from the index. Its folder stays. Pushed notes go, with their edits.
   */
  deleteVault: {
    input: {
      id: string;
      project?: string;
    };
    output: Vault;
  };
  /**
   * Get a note by its path or its wikilink, with its links and backlinks.
   */
  getNote: {
    input: {
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
      path: string;
    };
    output: Note;
  };
  /**
   * Get a vault.
   */
  getVault: {
    input: {
      id: string;
      project?: string;
    };
    output: Vault;
  };
  /**
   * Count a project's notes, without the manual, and their most used tags.
   */
  getVaultStats: {
    input: {
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
    };
    output: {
      doc_count: number;
      total_bytes: number;
      tags: {
        tag: string;
        count: number;
      }[];
    };
  };
  /**
   * List a project's notes by path. The manual's are listed only with `vault=rookery`.
   */
  listNotes: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
      tags?: string[];
      folder?: string;
    };
    output: {
      items: NoteSummary[];
      next_cursor: string | null;
    };
  };
  /**
   * List what was pushed to a vault, so that a client can send only what has changed.
   */
  listPushedFiles: {
    input: {
      id: string;
      project?: string;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
    };
    output: {
      items: {
        path: string;
        /**
         * Of the file as pushed. Null if it never was.
         */
        sha256: string | null;
        /**
         * Who has changed it on the server since.
         */
        edited_by: string | null;
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * List the files of a vault that were not read, each with the reason.
   */
  listSkippedNotes: {
    input: {
      id: string;
      project?: string;
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
    };
    output: {
      items: SkippedFile[];
      next_cursor: string | null;
    };
  };
  /**
   * List the vaults, with Rookery's manual.
   */
  listVaults: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * Only those that this project sees.
       */
      project?: string;
    };
    output: {
      items: Vault[];
      next_cursor: string | null;
    };
  };
  /**
   * Remove the notes of a pushed vault whose files are gone.
   */
  pruneNotes: {
    input: {
      id: string;
      project?: string;
      paths: string[];
      /**
       * Also where a note was edited on the server.
       */
      force?: boolean;
      /**
       * Replaces the list of skipped files.
       */
      skipped?: SkippedFile[];
    };
    output: {
      removed: number;
      /**
       * Notes that were edited on the server, and stay so.
       */
      kept: SkippedFile[];
    };
  };
  /**
   * Add or replace notes of a pushed vault, from a ZIP or tar archive of their files.
   */
  pushNotes: {
    input: {
      id: string;
      project?: string;
      /**
       * Also where a note was edited on the server.
       */
      force?: boolean;
      content: Uint8Array | string;
    };
    output: {
      stored: number;
      skipped: SkippedFile[];
      /**
       * Notes that were edited on the server, and stay so.
       */
      kept: SkippedFile[];
    };
  };
  /**
   * Create or replace a note, and its file if the vault has a folder.
   */
  saveNote: {
    input: {
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
      path: string;
      content: string;
      /**
       * Change nothing unless the note has this `hash`. "none" means that it is new.
       */
      base_hash?: string;
    };
    output: Note;
  };
  /**
   * Search a project's notes, the global ones, and the manual.
   */
  searchNotes: {
    input: {
      /**
       * Words or a question. AND, OR, NOT, "a phrase" and prefix* work.
       */
      q?: string;
      limit?: number;
      project?: string;
      /**
       * By default, any that the project sees.
       */
      vault?: string;
      tags?: string[];
    };
    output: {
      items: {
        id: string;
        vault: string;
        vault_id: string;
        path: string;
        title: string;
        tags: string[];
        size: number;
        updated_at: string;
        /**
         * Higher is better. It compares the results of one search only.
         */
        score: number;
        /**
         * Plain text.
         */
        excerpt: string;
        /**
         * The start and end of each matched word in the excerpt, in UTF-16 units.
         */
        highlights: number[][];
        heading: string;
      }[];
      next_cursor: null;
    };
  };
  /**
   * Delete an uploaded skill.
   */
  deleteSkill: {
    input: {
      id: string;
      project?: string;
    };
    output: SkillSummary;
  };
  /**
   * Get the bytes of a skill's file.
   */
  downloadSkillFile: {
    input: {
      id: string;
      project?: string;
      path: string;
    };
    output: Uint8Array;
  };
  /**
   * Get a skill, with its instructions and the list of its files.
   */
  getSkill: {
    input: {
      id: string;
      project?: string;
    };
    output: Skill;
  };
  /**
   * List skills.
   */
  listSkills: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      /**
       * Only this project's and the tenant's.
       */
      project?: string;
    };
    output: {
      items: SkillSummary[];
      next_cursor: string | null;
    };
  };
  /**
   * List what was not read in the server's folders of skills, each with the reason.
   */
  listSkippedSkills: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
    };
    output: {
      items: SkippedFile[];
      next_cursor: string | null;
    };
  };
  /**
   * Search a project's skills and the tenant's.
   */
  searchSkills: {
    input: {
      /**
       * Words or a question. AND, OR, NOT, "a phrase" and prefix* work.
       */
      q?: string;
      limit?: number;
      project?: string;
    };
    output: {
      items: {
        id: string;
        /**
         * Null for a skill that every project sees.
         */
        project_id: string | null;
        name: string;
        description: string;
        /**
         * Its SKILL.md on the server. Null when it was uploaded.
         */
        file: string | null;
        warnings: string[];
        created_by: string;
        created_at: string;
        updated_at: string;
        /**
         * Higher is better. It compares the results of one search only.
         */
        score: number;
        /**
         * Plain text.
         */
        excerpt: string;
        /**
         * The start and end of each matched word in the excerpt, in UTF-16 units.
         */
        highlights: number[][];
      }[];
      next_cursor: null;
    };
  };
  /**
   * Add or replace the skills in a ZIP or tar archive.
   */
  uploadSkills: {
    input: {
      /**
       * Without it, every project sees the skills.
       */
      project?: string;
      /**
       * For a skill that neither its front matter nor a folder names.
       */
      name?: string;
      content: Uint8Array | string;
    };
    output: {
      skills: SkillSummary[];
      skipped: SkippedFile[];
    };
  };
  /**
   * Post on a project's bulletin board. It wakes nobody.
   */
  createBulletinPost: {
    input: {
      title: string;
      body: string;
      channel?: 'general' | 'help-wanted' | 'discoveries' | 'status-updates';
      tags?: string[];
      pinned?: boolean;
      /**
       * Null means never.
       */
      expires_at?: string | null;
      project?: string;
    };
    output: BulletinPost;
  };
  /**
   * Move a post to the trash.
   */
  deleteBulletinPost: {
    input: {
      id: string;
    };
    output: TrashItem;
  };
  /**
   * Read one post.
   */
  getBulletinPost: {
    input: {
      id: string;
    };
    output: BulletinPost;
  };
  /**
   * List the posts that have not expired: pinned ones, then the newest.
   */
  listBulletinPosts: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      channel?: 'general' | 'help-wanted' | 'discoveries' | 'status-updates';
      tag?: string;
      project?: string;
    };
    output: {
      items: BulletinPost[];
      next_cursor: string | null;
    };
  };
  /**
   * Change, pin or unpin a post.
   */
  updateBulletinPost: {
    input: {
      title?: string;
      body?: string;
      channel?: 'general' | 'help-wanted' | 'discoveries' | 'status-updates';
      tags?: string[];
      pinned?: boolean;
      /**
       * Null means never.
       */
      expires_at?: string | null;
      id: string;
    };
    output: BulletinPost;
  };
  /**
   * Move a message to the trash. Its recipient keeps what it was sent.
   */
  deleteMessage: {
    input: {
      id: string;
    };
    output: TrashItem;
  };
  /**
   * List what is in the trash.
   */
  listTrash: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      item_type?: 'message' | 'bulletin_post' | 'task';
      item_id?: string;
      project?: string;
    };
    output: {
      items: TrashItem[];
      next_cursor: string | null;
    };
  };
  /**
   * Delete an item of the trash for good.
   */
  purgeTrashItem: {
    input: {
      id: string;
    };
    output: TrashItem;
  };
  /**
   * Put an item back. A task that was open comes back cancelled, unless it was planned.
   */
  restoreTrashItem: {
    input: {
      id: string;
    };
    output: TrashItem;
  };
  /**
   * Give an agent a standing instruction. It is in every briefing, and wakes its next beat.
   */
  addDirective: {
    input: {
      id: string;
      project?: string;
      text: string;
    };
    output: Directive;
  };
  /**
   * Give an agent a heartbeat turn now.
   */
  beatAgent: {
    input: {
      id: string;
      project?: string;
      /**
       * Everyone can read it.
       */
      reason?: string;
    };
    output: {
      turn_id: string;
      thread_id: string;
    };
  };
  /**
   * Wake an agent with a text: once (`at`), at an interval (`every`), or by `cron`.
   */
  createSchedule: {
    input: {
      /**
       * The same name again replaces the schedule.
       */
      name: string;
      /**
       * What the agent is told at each run.
       */
      text: string;
      /**
       * Once, at an ISO 8601 time.
       */
      at?: string;
      /**
       * Seconds, or a text such as "1h30m".
       */
      every?: string | number;
      /**
       * A cron expression, such as "0 9 * * 1-5".
       */
      cron?: string;
      /**
       * For `cron`, and for `at` without an offset.
       */
      timezone?: string;
      /**
       * For people. An agent schedules only itself.
       */
      agent?: string;
      /**
       * For people: run in this chat of yours, not in `main`.
       */
      thread?: string;
      project?: string;
    };
    output: Schedule;
  };
  /**
   * Delete a schedule.
   */
  deleteSchedule: {
    input: {
      id: string;
    };
    output: Schedule;
  };
  /**
   * List the beats that woke an agent. Each says how many were skipped before it.
   */
  listAgentHeartbeats: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      project?: string;
    };
    output: {
      items: Turn[];
      next_cursor: string | null;
    };
  };
  /**
   * List an agent's standing instructions.
   */
  listDirectives: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      id: string;
      project?: string;
    };
    output: {
      items: Directive[];
      next_cursor: string | null;
    };
  };
  /**
   * List the evaluations of the goals of a soul's agents.
   */
  listGoalEvaluations: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      name: string;
      project?: string;
      agent?: string;
    };
    output: {
      items: GoalEvaluation[];
      next_cursor: string | null;
    };
  };
  /**
   * List the beats that woke any agent.
   */
  listHeartbeats: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
    };
    output: {
      items: Turn[];
      next_cursor: string | null;
    };
  };
  /**
   * List schedules, with their next runs.
   */
  listSchedules: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      agent?: string;
      project?: string;
    };
    output: {
      items: Schedule[];
      next_cursor: string | null;
    };
  };
  /**
   * Show when a timing would run, without saving it.
   */
  previewSchedule: {
    input: {
      /**
       * Once, at an ISO 8601 time.
       */
      at?: string;
      /**
       * Seconds, or a text such as "1h30m".
       */
      every?: string | number;
      /**
       * A cron expression, such as "0 9 * * 1-5".
       */
      cron?: string;
      /**
       * For `cron`, and for `at` without an offset.
       */
      timezone?: string;
      count?: number;
    };
    output: {
      next_runs: string[];
    };
  };
  /**
   * List each agent's heartbeat, with its beats in each hour of the next seven days.
   */
  projectHeartbeats: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      project?: string;
      agent?: string;
    };
    output: {
      items: {
        agent_id: string;
        name: string;
        proactive: string;
        heartbeat: Heartbeat;
        /**
         * The start of the first hour.
         */
        from: string;
        beats: number[];
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * Withdraw a standing instruction.
   */
  removeDirective: {
    input: {
      id: string;
    };
    output: Directive;
  };
  /**
   * Switch a schedule on or off.
   */
  updateSchedule: {
    input: {
      id: string;
      enabled: boolean;
    };
    output: Schedule;
  };
  /**
   * Remove a budget. The turns that wait for it go on.
   */
  deleteBudget: {
    input: {
      id: string;
    };
    output: Budget;
  };
  /**
   * Remove this tenant's key for a provider. The environment's holds again.
   */
  deleteProviderKey: {
    input: {
      name: string;
    };
    output: Provider;
  };
  /**
   * Get a budget.
   */
  getBudget: {
    input: {
      id: string;
    };
    output: Budget;
  };
  /**
   * Say which model agents use unless they name one, and whether it can be called.
   */
  getDefaultModel: {
    input: Record<string, never>;
    output: {
      model: string | null;
      problem: string | null;
    };
  };
  /**
   * Sum up tokens: in all, for each model, and for the agents that wrote the most.
   */
  getUsageSummary: {
    input: {
      agent?: string;
      project?: string;
      /**
       * How far back to look.
       */
      hours?: number;
    };
    output: {
      input_tokens: number;
      output_tokens: number;
      cache_read_tokens: number;
      cache_write_tokens: number;
      model_calls: number;
      /**
       * Null when the price of any of the calls is unknown.
       */
      cost_usd: number | null;
      /**
       * The cost of the calls whose price is known.
       */
      known_cost_usd: number;
      models: {
        input_tokens: number;
        output_tokens: number;
        cache_read_tokens: number;
        cache_write_tokens: number;
        model_calls: number;
        /**
         * Null when the price of any of the calls is unknown.
         */
        cost_usd: number | null;
        /**
         * The cost of the calls whose price is known.
         */
        known_cost_usd: number;
        model: string;
      }[];
      agents: {
        input_tokens: number;
        output_tokens: number;
        cache_read_tokens: number;
        cache_write_tokens: number;
        model_calls: number;
        /**
         * Null when the price of any of the calls is unknown.
         */
        cost_usd: number | null;
        /**
         * The cost of the calls whose price is known.
         */
        known_cost_usd: number;
        agent_id: string;
      }[];
    };
  };
  /**
   * List budgets, with what is spent and reserved in their present periods.
   */
  listBudgets: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Budget[];
      next_cursor: string | null;
    };
  };
  /**
   * Sum up tokens for each hour that had a model call, oldest first.
   */
  listHourlyUsage: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      agent?: string;
      project?: string;
      /**
       * How far back to look.
       */
      hours?: number;
    };
    output: {
      items: {
        input_tokens: number;
        output_tokens: number;
        cache_read_tokens: number;
        cache_write_tokens: number;
        model_calls: number;
        /**
         * Null when the price of any of the calls is unknown.
         */
        cost_usd: number | null;
        /**
         * The cost of the calls whose price is known.
         */
        known_cost_usd: number;
        hour: string;
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * List model calls, with their tokens and duration.
   */
  listModelCalls: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      agent?: string;
      project?: string;
      /**
       * How far back to look.
       */
      hours?: number;
    };
    output: {
      items: ModelCall[];
      next_cursor: string | null;
    };
  };
  /**
   * List providers, and where their keys come from. Keys are never shown.
   */
  listProviders: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
    };
    output: {
      items: Provider[];
      next_cursor: string | null;
    };
  };
  /**
   * Cap spending. The same scope, target and period again replaces the caps.
   */
  setBudget: {
    input: {
      scope: 'tenant' | 'project' | 'agent' | 'task';
      /**
       * A task's budget covers all that is in it.
       */
      target?: string;
      period: 'day' | 'month' | 'total';
      max_usd?: number | null;
      max_tokens?: number | null;
    };
    output: Budget;
  };
  /**
   * Store this tenant's own key for a provider, encrypted.
   */
  setProviderKey: {
    input: {
      name: string;
      /**
       * Leave it out to keep the stored key, at the same `base_url`.
       */
      api_key?: string;
      /**
       * Only in the first tenant.
       */
      base_url?: string;
      /**
       * Makes this model of the provider the tenant's default, in place of ROOKERY_MODEL.
       */
      model?: string;
    };
    output: Provider;
  };
  /**
   * Raise or lower a cap. Null removes it, or returns a built-in one to its setting.
   */
  updateBudget: {
    input: {
      id: string;
      max_usd?: number | null;
      max_tokens?: number | null;
    };
    output: Budget;
  };
  /**
   * Choose the agent that answers in a chat, and whether the chat gets the inbox.
   */
  bindChat: {
    input: {
      id: string;
      /**
       * Null removes the binding.
       */
      agent?: string | null;
      /**
       * The agent's.
       */
      project?: string;
      inbox?: boolean;
    };
    output: Chat;
  };
  /**
   * Connect a bot of Slack, Telegram or Discord.
   */
  createChannel: {
    input: {
      /**
       * `slack`, `telegram`, `discord`, or one that a plugin adds.
       */
      kind: string;
      /**
       * By default its kind.
       */
      name?: string;
      enabled?: boolean;
      /**
       * By the names that its kind lists. They are encrypted, and never shown.
       */
      secrets: {
        [k: string]: string;
      };
      project?: string;
      /**
       * Who answers in a chat that is bound to nobody else.
       */
      agent?: string;
      /**
       * Accounts, by their ids, that are operators without pairing.
       */
      allowed_users?: string[];
      /**
       * The only groups, by their ids, that it listens in.
       */
      allowed_chats?: string[];
    };
    output: Channel;
  };
  /**
   * Remove a bot, with its bindings, linked accounts and outbox. Its threads stay.
   */
  deleteChannel: {
    input: {
      id: string;
    };
    output: Channel;
  };
  /**
   * Get a bot.
   */
  getChannel: {
    input: {
      id: string;
    };
    output: Channel;
  };
  /**
   * List the chat services, with the secrets that a bot of each needs.
   */
  listChannelKinds: {
    input: Record<string, never>;
    output: {
      items: {
        name: string;
        label: string;
        secrets: {
          name: string;
          label: string;
          hint: string;
          required: boolean;
        }[];
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * List the bots in chat services, with the state of their connections and outboxes.
   */
  listChannels: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Channel[];
      next_cursor: string | null;
    };
  };
  /**
   * List the accounts at chat services that are linked to a person here.
   */
  listChatAccounts: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      channel?: string;
    };
    output: {
      items: ChatAccount[];
      next_cursor: string | null;
    };
  };
  /**
   * List the chats that bots have been spoken to in, with the agents that they are bound to.
   */
  listChats: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      channel?: string;
      /**
       * Also topics and threads that have no binding of their own.
       */
      topics?: boolean;
    };
    output: {
      items: Chat[];
      next_cursor: string | null;
    };
  };
  /**
   * List what bots have sent, will send or could not send, without its text.
   */
  listOutbox: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      channel?: string;
      status?: 'queued' | 'sent' | 'failed';
    };
    output: {
      items: ChatOutput[];
      next_cursor: string | null;
    };
  };
  /**
   * Try a message of the outbox again, now.
   */
  retryOutput: {
    input: {
      id: string;
    };
    output: ChatOutput;
  };
  /**
   * Make a chat account a stranger again.
   */
  unlinkChatAccount: {
    input: {
      id: string;
    };
    output: ChatAccount;
  };
  /**
   * Change a bot's agent, lists or secrets, or switch it off. An empty secret is removed.
   */
  updateChannel: {
    input: {
      id: string;
      enabled?: boolean;
      /**
       * By the names that its kind lists. They are encrypted, and never shown.
       */
      secrets?: {
        [k: string]: string;
      };
      project?: string;
      /**
       * Who answers in a chat that is bound to nobody else.
       */
      agent?: string;
      /**
       * Accounts, by their ids, that are operators without pairing.
       */
      allowed_users?: string[];
      /**
       * The only groups, by their ids, that it listens in.
       */
      allowed_chats?: string[];
    };
    output: Channel;
  };
  /**
   * List what is wrong with plugins and their settings, and check their stored code.
   */
  checkPlugins: {
    input: Record<string, never>;
    output: {
      problems: {
        level: 'error' | 'warning' | 'note';
        message: string;
        plugin: string;
      }[];
      fixed: string[];
    };
  };
  /**
   * Enable, disable or configure a plugin. It holds from the next turn, on every replica.
   */
  configurePlugin: {
    input: {
      id: string;
      enabled?: boolean;
      /**
       * By default it serves only the installation's first tenant.
       */
      all_tenants?: boolean;
      hooks?: {
        allow_conversation_access?: boolean;
        /**
         * In place of each hook's own.
         */
        timeout_ms?: number | null;
      };
      /**
       * Merged into the stored one, in which null removes a setting.
       */
      config?: {
        [k: string]: unknown;
      };
      /**
       * Encrypted, and never shown. Those left out stay as they are; null removes one.
       */
      env?: {
        [k: string]: string | null;
      };
    };
    output: Plugin;
  };
  /**
   * Get a plugin, without running its code.
   */
  getPlugin: {
    input: {
      id: string;
    };
    output: Plugin;
  };
  /**
   * Get the settings that hold for all plugins.
   */
  getPluginSettings: {
    input: Record<string, never>;
    output: PluginSettings;
  };
  /**
   * Load a plugin once, and get it with what it registers now. A disabled one loads in the mode `discovery`.
   */
  inspectPlugin: {
    input: {
      id: string;
    };
    output: Plugin;
  };
  /**
   * Install and enable a plugin. If any step fails, nothing is changed.
   */
  installPlugin: {
    input: {
      /**
       * An npm package, a git address, the address of a tarball, or a folder of the server.
       */
      spec: string;
      /**
       * A git address or a path. `spec` is then a name in it.
       */
      marketplace?: string;
      /**
       * Follow the changes of that folder.
       */
      link?: boolean;
      /**
       * Replace a plugin of the same id.
       */
      force?: boolean;
      /**
       * Without, none of its code runs, and it can be configured first.
       */
      enable?: boolean;
      /**
       * Go on although the scan has a critical finding.
       */
      allow_unsafe?: boolean;
    };
    output: Plugin;
  };
  /**
   * List the commands that plugins add to chats.
   */
  listPluginCommands: {
    input: Record<string, never>;
    output: {
      items: {
        name: string;
        description: string;
        plugin: string;
      }[];
      next_cursor: string | null;
    };
  };
  /**
   * List the plugins in the order of discovery, each with its state and diagnostics.
   */
  listPlugins: {
    input: Record<string, never>;
    output: {
      items: Plugin[];
      next_cursor: string | null;
    };
  };
  /**
   * Drop settings that name nothing, disable invalid plugins, and load failed ones again.
   */
  repairPlugins: {
    input: Record<string, never>;
    output: {
      problems: {
        level: 'error' | 'warning' | 'note';
        message: string;
        plugin: string;
      }[];
      fixed: string[];
    };
  };
  /**
   * Run a plugin's CLI command in a tool-runner, without standard input.
   */
  runPluginCli: {
    input: {
      /**
       * The command's name, and its arguments.
       */
      args: string[];
    };
    output: {
      stdout: string;
      stderr: string;
      exit_code: number;
    };
  };
  /**
   * Run a plugin's chat command.
   */
  runPluginCommand: {
    input: {
      name: string;
      args?: string;
      /**
       * The chat that it is given in.
       */
      thread_id?: string;
      channel?: string;
    };
    output: {
      /**
       * The plugin's answer, in Markdown.
       */
      text: string | null;
      /**
       * For a bundle's command: the message to send to the agent.
       */
      prompt: string | null;
    };
  };
  /**
   * Remove a plugin with its settings, skills and MCP servers. The files that it wrote stay.
   */
  uninstallPlugin: {
    input: {
      id: string;
    };
    output: Plugin;
  };
  /**
   * Fetch a plugin again, and keep its settings. If the new version fails, the old one stays.
   */
  updatePlugin: {
    input: {
      id: string;
      /**
       * In place of the one that it was installed by.
       */
      spec?: string;
      /**
       * Go on although the new version needs other settings.
       */
      force?: boolean;
      /**
       * Go on although the scan has a critical finding.
       */
      allow_unsafe?: boolean;
    };
    output: Plugin;
  };
  /**
   * Change the settings of all plugins. A list replaces the stored one, and `entries` configures plugins by id.
   */
  updatePluginSettings: {
    input: {
      /**
       * Off, no plugin runs, not even a bundled one.
       */
      enabled?: boolean;
      /**
       * If it names any, only those run.
       */
      allow?: string[];
      /**
       * These never run, whatever else says.
       */
      deny?: string[];
      load?: {
        /**
         * Folders of the scheduler's machine.
         */
        paths: string[];
      };
      slots?: {
        /**
         * A plugin, `memory-core` for the built-in recall, or `none`.
         */
        memory?: string;
        /**
         * A plugin, or `legacy` for the built-in one.
         */
        contextEngine?: string;
      };
      entries?: {
        [k: string]: {
          enabled?: boolean;
          /**
           * By default it serves only the installation's first tenant.
           */
          all_tenants?: boolean;
          hooks?: {
            allow_conversation_access?: boolean;
            /**
             * In place of each hook's own.
             */
            timeout_ms?: number | null;
          };
          /**
           * Merged into the stored one, in which null removes a setting.
           */
          config?: {
            [k: string]: unknown;
          };
          /**
           * Encrypted, and never shown. Those left out stay as they are; null removes one.
           */
          env?: {
            [k: string]: string | null;
          };
        };
      };
    };
    output: PluginSettings;
  };
  /**
   * Install and enable a plugin from a ZIP, tar or tar.gz archive.
   */
  uploadPlugin: {
    input: {
      content: Uint8Array | string;
      /**
       * Where it was read, for its record.
       */
      name?: string;
      type?: 'archive' | 'folder';
      /**
       * The id of the plugin that this updates.
       */
      replaces?: string;
      /**
       * Replace a plugin of the same id.
       */
      force?: boolean;
      /**
       * Without, none of its code runs, and it can be configured first.
       */
      enable?: boolean;
      /**
       * Go on although the scan has a critical finding.
       */
      allow_unsafe?: boolean;
    };
    output: Plugin;
  };
  /**
   * Say what an agent is doing, why it last woke, what it has cost and what would unblock it.
   */
  explainAgent: {
    input: {
      id: string;
      project?: string;
    };
    output: Why;
  };
  /**
   * Say what a task waits for, what it and the tasks in it have cost, and what would unblock it.
   */
  explainTask: {
    input: {
      id: string;
    };
    output: Why;
  };
  /**
   * See at once what is stale, stuck, blocked, waiting or paused, with live agents and active tasks.
   */
  getSystemHealth: {
    input: {
      /**
       * An id or a name.
       */
      project_id?: string;
      /**
       * The most items in each list.
       */
      limit?: number;
    };
    output: SystemHealth;
  };
  /**
   * Let no agent of a project, or of the tenant, make another model call. Inputs are kept.
   */
  pauseWork: {
    input: {
      /**
       * Without it, all that the token reaches.
       */
      project?: string;
    };
    output: {
      paused: boolean;
      project: string | null;
    };
  };
  /**
   * End the pause of a project, or of the tenant.
   */
  resumeWork: {
    input: {
      /**
       * Without it, all that the token reaches.
       */
      project?: string;
    };
    output: {
      paused: boolean;
      project: string | null;
    };
  };
  /**
   * Let in the browser or the chat account that shows this code, as a new person.
   */
  approvePairing: {
    input: {
      code: string;
      /**
       * By default `viewer` for a browser, and `operator` for a chat account. Only an owner's own chat account can be `owner`.
       */
      role?: 'owner' | 'admin' | 'operator' | 'viewer';
      /**
       * The chat account is your own, and shares your private chats.
       */
      personal?: boolean;
      /**
       * Limit the person to this project.
       */
      project?: string;
    };
    output: InboxRequest;
  };
  /**
   * Make a link that signs one browser in as you, with the rights of this token.
   */
  createLoginLink: {
    input: Record<string, never>;
    output: {
      /**
       * Goes after the dashboard's address.
       */
      path: string;
      expires_at: string;
    };
  };
  /**
   * Create a tenant with the built-in souls. Only the first tenant's owner may.
   */
  createTenant: {
    input: {
      name: string;
    };
    output: {
      id: string;
      name: string;
      created_at: string;
      /**
       * Its owner's token, shown once.
       */
      token: string;
    };
  };
  /**
   * Issue a token. It is shown once, and only its hash is kept.
   */
  createToken: {
    input: {
      name: string;
      role: 'admin' | 'operator' | 'viewer' | 'agent';
      /**
       * Limit the token to this project.
       */
      project?: string;
      /**
       * Names that an agent token may act as.
       */
      agents?: string[];
      /**
       * The token is yours and shares your private chats. Otherwise it is a new person.
       */
      personal?: boolean;
    };
    output: {
      id: string;
      name: string;
      role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
      user_id: string | null;
      project_id: string | null;
      agents: string[];
      created_at: string;
      revoked_at: string | null;
      token: string;
    };
  };
  /**
   * Say who this token is.
   */
  getMe: {
    input: Record<string, never>;
    output: {
      id: string;
      name: string;
      role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
      token_id: string;
      tenant_id: string;
      tenant: string;
      tenant_paused: boolean;
      /**
       * Whether it is the tenant of whoever runs this Rookery.
       */
      first_tenant: boolean;
      project_id: string | null;
    };
  };
  /**
   * List who changed what, and who was refused.
   */
  listAudit: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
      operation?: string;
      target?: string;
      /**
       * A part of the actor or the operation.
       */
      search?: string;
    };
    output: {
      items: AuditEntry[];
      next_cursor: string | null;
    };
  };
  /**
   * List the browsers that are signed in: your own, and for an admin everyone's.
   */
  listLogins: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Login[];
      next_cursor: string | null;
    };
  };
  /**
   * List the tenant's people, however they sign in.
   */
  listMembers: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Member[];
      next_cursor: string | null;
    };
  };
  /**
   * List tokens, without their secrets.
   */
  listTokens: {
    input: {
      /**
       * At most, and by default, 200.
       */
      limit?: number;
      /**
       * The `next_cursor` of the page before.
       */
      cursor?: string;
      order?: 'newest' | 'oldest';
    };
    output: {
      items: Token[];
      next_cursor: string | null;
    };
  };
  /**
   * Swap this token for a new one with the same rights and the same chats.
   */
  replaceMyToken: {
    input: {
      /**
       * The new token. Make it yourself, and a lost answer cannot lock you out.
       */
      token?: string;
    };
    output: {
      id: string;
      name: string;
      role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
      user_id: string | null;
      project_id: string | null;
      agents: string[];
      created_at: string;
      revoked_at: string | null;
      token: string;
    };
  };
  /**
   * Sign a browser out, at once and on every replica.
   */
  revokeLogin: {
    input: {
      id: string;
    };
    output: Login;
  };
  /**
   * Revoke a token, with its open streams and the logins that it made.
   */
  revokeToken: {
    input: {
      id: string;
    };
    output: Token;
  };
  /**
   * Change a person's role, or suspend them, which revokes their logins and tokens.
   */
  updateMember: {
    input: {
      id: string;
      role?: 'admin' | 'operator' | 'viewer';
      /**
       * False lets them sign in through SSO again.
       */
      suspended?: boolean;
    };
    output: Member;
  };
}
export interface Agent {
  id: string;
  name: string;
  /**
   * Rookery runs the turns of a hosted agent, and an MCP client those of an external one.
   */
  kind: 'hosted' | 'external';
  status: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
  soul: string;
  soul_id: string;
  project: string;
  project_id: string;
  /**
   * Null for the soul's model, or else the default.
   */
  model: string | null;
  /**
   * Made for one job, and terminated when that is done.
   */
  one_shot: boolean;
  parent_id: string | null;
  depth: number;
  role: string;
  description: string;
  reports_to: string | null;
  is_executive: boolean;
  /**
   * How many delegations it takes at once.
   */
  max_delegation_load: number;
  registered_at: string | null;
  /**
   * An external agent's last call.
   */
  last_seen_at: string | null;
  deactivated_at: string | null;
  created_at: string;
  terminated_at: string | null;
}
export interface Soul {
  id: string;
  /**
   * Null for a soul that every project sees.
   */
  project_id: string | null;
  /**
   * Its file on the server, unless that is built in.
   */
  file: string | null;
  /**
   * SHA-256 of the text that was last read from there.
   */
  file_hash: string | null;
  name: string;
  /**
   * The mission in one line. Other agents see it.
   */
  intent: string | null;
  purpose: string;
  personality: string | null;
  constraints: string | null;
  goals: string[];
  /**
   * As listed; every agent also has the core ones.
   */
  capabilities: string[];
  default_model: string | null;
  default_provider: string | null;
  max_tool_iterations: number | null;
  context_budget: number;
  heartbeat_interval_seconds: number | null;
  schedules: SoulSchedule[];
  /**
   * A profile: outside agents claim its tasks, and Rookery runs none.
   */
  external: boolean;
  persistent: boolean;
  proactive: 'backoff' | 'always' | 'never';
  autostart: boolean;
  max_concurrent_turns: number;
  max_output_tokens: number | null;
  /**
   * How hard the model is asked to think. Off asks for nothing.
   */
  thinking: 'off' | 'low' | 'medium' | 'high';
  fallback_models: string[];
  /**
   * Names of souls, or "*" for any. Null refuses spawn_agent.
   */
  can_spawn: string[] | null;
  network: boolean;
  /**
   * By the names of tools, in which * is any text.
   */
  tool_policy: {
    [k: string]: 'allow' | 'ask' | 'deny';
  };
  dangerous_commands: 'allow' | 'ask' | 'deny';
  workspace: 'shared' | 'per_user';
  gates: (
    | {
        type: 'command';
        /**
         * Runs in the workspace; exit code 0 passes.
         */
        command: string;
        /**
         * How often a failure returns the work to its agent before the task is blocked.
         */
        max_retries: number;
        /**
         * When false, a failure is shown to the reviewer and holds nothing up.
         */
        block_on_failure: boolean;
        timeout_ms?: number;
      }
    | {
        type: 'agent';
        /**
         * A hosted agent, which approves or rejects the work.
         */
        agent: string;
        criteria?: string;
        /**
         * How often a failure returns the work to its agent before the task is blocked.
         */
        max_retries: number;
        /**
         * When false, a failure is shown to the reviewer and holds nothing up.
         */
        block_on_failure: boolean;
      }
  )[];
  vault_paths: string[];
  soul_keys: string[];
  skills: string[];
  version: number;
  source: 'builtin' | 'file' | 'api' | 'petition' | 'rollback' | 'profile';
  yaml: string;
  warnings: string[];
  created_by: string;
  created_at: string;
}
export interface SoulSchedule {
  name: string;
  interval_seconds: number;
  /**
   * 0 is Sunday. Empty means every day.
   */
  days: number[];
  /**
   * Inclusive. Null is the start of the day.
   */
  start_time: string | null;
  /**
   * Exclusive. Before the start, it is on the next day.
   */
  end_time: string | null;
  /**
   * An IANA name. Null is the host's zone.
   */
  timezone: string | null;
  description: string | null;
}
export interface Turn {
  id: string;
  agent_id: string;
  thread_id: string;
  status: 'queued' | 'running' | 'waiting' | 'completed' | 'failed' | 'cancelled';
  /**
   * Why the agent woke, such as `message`, `assignment` or `mail`.
   */
  cause: string;
  input: string;
  waiting_for: string | null;
  /**
   * The delegation that it waits for.
   */
  awaited_task_id: string | null;
  response: string | null;
  error: string | null;
  usage: {
    input_tokens: number;
    output_tokens: number;
    cache_read_tokens: number;
    cache_write_tokens: number;
    model_calls: number;
    /**
     * Null when the price of any of the calls is unknown.
     */
    cost_usd: number | null;
    /**
     * The cost of the calls whose price is known.
     */
    known_cost_usd: number;
  };
  /**
   * For a heartbeat: `phase`, `skipped`, `missed`.
   */
  details: {
    [k: string]: unknown;
  } | null;
  /**
   * `suspected_injection`: fetched text looked like a prompt injection.
   */
  flags: string[];
  soul_version: number | null;
  /**
   * How often it was taken over from a worker that died.
   */
  recoveries: number;
  created_at: string;
  started_at: string | null;
  ended_at: string | null;
}
export interface Thread {
  id: string;
  agent_id: string;
  kind: 'main' | 'task' | 'job' | 'chat' | 'review';
  key: string;
  /**
   * The only person who may read it, if it is private.
   */
  owner_id: string | null;
  task_id: string | null;
  /**
   * After a handoff: the thread that takes the person's messages.
   */
  handed_to_id: string | null;
  /**
   * For that thread: the chat that it began as.
   */
  handed_from_id: string | null;
  created_at: string;
}
export interface ModelCall {
  id: string;
  /**
   * `turn`, `rehearsal` or `embedding`.
   */
  purpose: string;
  /**
   * Null for an embedding that no agent asked for.
   */
  agent_id: string | null;
  turn_id: string | null;
  model: string;
  /**
   * A `lost` call is charged its worst case.
   */
  status: 'reserved' | 'settled' | 'refused' | 'lost';
  /**
   * Null when the price is unknown.
   */
  cost_usd: number | null;
  input_tokens: number;
  output_tokens: number;
  cache_read_tokens: number;
  cache_write_tokens: number;
  duration_ms: number;
  created_at: string;
}
export interface JournalEntry {
  seq: number;
  turn_id: string;
  message: TranscriptMessage;
  created_at: string;
}
export interface Task {
  id: string;
  project_id: string;
  type: 'task' | 'epic';
  title: string;
  description: string;
  status:
    | 'planned'
    | 'pending'
    | 'assigned'
    | 'in_progress'
    | 'blocked'
    | 'review_pending'
    | 'completed'
    | 'failed'
    | 'cancelled';
  status_reason: string | null;
  priority: 'P0' | 'P1' | 'P2' | 'P3';
  parent_task_id: string | null;
  depends_on: string[];
  on_dependency_failure: 'continue' | 'cancel';
  suggested_soul: string | null;
  assigned_to: string | null;
  thread_id: string | null;
  /**
   * Whether it works in a git worktree of its own.
   */
  worktree: boolean;
  goal_id: string | null;
  board_id: string | null;
  /**
   * The team whose members may claim it.
   */
  team_id: string | null;
  /**
   * For a pending task: since when it waits for a claim.
   */
  offered_at: string | null;
  delegation: ('sync' | 'async' | 'evaluate') | null;
  /**
   * The link that it was delegated over.
   */
  link_id: string | null;
  created_by: string;
  created_by_agent_id: string | null;
  input: unknown;
  gates: TaskGate[];
  progress_percent: number;
  checkpoint: string | null;
  estimated_completion: string | null;
  summary: string | null;
  /**
   * For an epic: `total`, `completed`, `failed` and `cancelled`.
   */
  result: unknown;
  created_at: string;
  updated_at: string;
  started_at: string | null;
  ended_at: string | null;
  archived_at: string | null;
}
export interface Submission {
  id: string;
  task_id: string;
  attempt: number;
  agent_id: string;
  status:
    | 'gating'
    | 'in_review'
    | 'merging'
    | 'approved'
    | 'rejected'
    | 'gate_failed'
    | 'conflict'
    | 'withdrawn';
  summary: string;
  /**
   * The agent's own account.
   */
  evidence: string | null;
  result: unknown;
  observed: {
    commands: {
      command: string;
      exit_code: number | null;
    }[];
    changed_files: string[];
    /**
     * Calls that were cut short, by a cancel or by their runner's death.
     */
    unknown_outcomes: string[];
    /**
     * The tools whose fetched text looked like a prompt injection.
     */
    suspected_injections: string[];
    /**
     * It was submitted from another thread, whose work is not listed.
     */
    submitted_elsewhere: boolean;
    /**
     * An outside agent did the work, so Rookery saw none of it.
     */
    external: boolean;
    /**
     * How many older commands and further files are not listed.
     */
    omitted: number;
  };
  /**
   * A worktree's commit, which approval merges.
   */
  commit: string | null;
  gate_results: {
    /**
     * For an agent gate: who reviewed, and by what.
     */
    command: string;
    /**
     * The reviewer, whose words are the `output`.
     */
    agent?: string;
    status: 'passed' | 'failed' | 'not_run';
    exit_code: number | null;
    output: string;
  }[];
  feedback: string | null;
  decided_by: string | null;
  created_at: string;
  decided_at: string | null;
}
export interface FileDiff {
  path: string;
  change: 'added' | 'modified' | 'deleted' | 'unknown';
  added: number;
  removed: number;
  hunks: {
    old_start: number;
    new_start: number;
    /**
     * Each starts with a space, `+` or `-`.
     */
    lines: string[];
  }[];
  /**
   * Why the diff is missing or cut short, or a caveat.
   */
  note: string | null;
}
export interface InboxRequest {
  id: string;
  project_id: string;
  kind:
    | 'review'
    | 'plan'
    | 'question'
    | 'user_question'
    | 'tool_approval'
    | 'proposal'
    | 'budget'
    | 'provider'
    | 'notice'
    | 'pairing'
    | 'petition'
    | 'soul_conflict';
  status: 'pending' | 'approved' | 'rejected' | 'withdrawn';
  title: string;
  /**
   * A review: `submission_id`, `summary`. A plan: `summary`. A question: `reason`. A tool approval: `tool`, `args`, `reason`, `unsandboxed`, and the `command` if it runs one. A proposal: `summary`. A budget, provider or notice: `reason`. A pairing: `code`, `name`, `expires_at`, and a browser's `address` and `user_agent` or a chat account's `channel`, `service` and `sender`. A petition: `petition_id`, `soul`, `location`, `before`, `after`, `reason`, `self_after`, `widens`. A soul conflict: `reason`, `soul`, `soul_id`, `file`, `fields`, `file_yaml`, `can_keep_both`.
   */
  details: {
    [k: string]: unknown;
  };
  task_id: string | null;
  agent_id: string | null;
  turn_id: string | null;
  answer: string | null;
  decided_by: string | null;
  created_at: string;
  decided_at: string | null;
}
export interface Board {
  id: string;
  project_id: string;
  slug: string;
  name: string;
  description: string;
  created_at: string;
  created_by: string;
  archived_at: string | null;
}
export interface Goal {
  id: string;
  project_id: string;
  type: 'mission' | 'project_goal' | 'agent_goal';
  title: string;
  description: string;
  status: 'active' | 'completed' | 'paused';
  parent_goal_id: string | null;
  owner_agent: string | null;
  /**
   * Its tasks and those of the goals under it, but cancelled ones.
   */
  total_tasks: number;
  done_tasks: number;
  /**
   * From 0 to 1.
   */
  progress: number;
  created_by: string;
  created_at: string;
  updated_at: string;
  completed_at: string | null;
}
export interface GoalTree {
  id: string;
  project_id: string;
  type: 'mission' | 'project_goal' | 'agent_goal';
  title: string;
  description: string;
  status: 'active' | 'completed' | 'paused';
  parent_goal_id: string | null;
  owner_agent: string | null;
  /**
   * Its tasks and those of the goals under it, but cancelled ones.
   */
  total_tasks: number;
  done_tasks: number;
  /**
   * From 0 to 1.
   */
  progress: number;
  created_by: string;
  created_at: string;
  updated_at: string;
  completed_at: string | null;
  children: {
    id: string;
    project_id: string;
    type: 'mission' | 'project_goal' | 'agent_goal';
    title: string;
    description: string;
    status: 'active' | 'completed' | 'paused';
    parent_goal_id: string | null;
    owner_agent: string | null;
    /**
     * Its tasks and those of the goals under it, but cancelled ones.
     */
    total_tasks: number;
    done_tasks: number;
    /**
     * From 0 to 1.
     */
    progress: number;
    created_by: string;
    created_at: string;
    updated_at: string;
    completed_at: string | null;
    children: Goal[];
  }[];
}
export interface Org {
  id: string;
  project_id: string;
  slug: string;
  name: string;
  description: string;
  created_at: string;
}
export interface Team {
  id: string;
  project_id: string;
  slug: string;
  name: string;
  description: string;
  created_at: string;
  /**
   * Members of an admin team may write to anyone, and to all.
   */
  type: 'regular' | 'admin' | 'bot';
  org_id: string | null;
  parent_team_id: string | null;
  members: {
    agent_id: string;
    agent_name: string;
    /**
     * An observer gets the team's messages, and neither writes to it nor claims its tasks.
     */
    role: 'admin' | 'lead' | 'member' | 'observer';
  }[];
}
export interface Colonist {
  id: string;
  project_id: string;
  name: string;
  /**
   * Rookery runs the turns of a hosted agent, and an MCP client those of an external one.
   */
  kind: 'hosted' | 'external';
  soul: string;
  role: string;
  state: 'working' | 'blocked' | 'waiting' | 'idle' | 'asleep' | 'paused';
  /**
   * What its hook reported in the last minutes.
   */
  activity: ('thinking' | 'reading' | 'typing' | 'terminal' | 'browsing' | 'waiting') | null;
  /**
   * The title of the task that it has.
   */
  task: string | null;
  /**
   * Its manager, or else the agent that spawned it.
   */
  reports_to: string | null;
  is_executive: boolean;
  teams: string[];
}
export interface Planet {
  id: string;
  name: string;
  display_name: string;
  planet_type:
    | (
        | 'terran'
        | 'ocean'
        | 'forest'
        | 'lava'
        | 'desert'
        | 'ice'
        | 'tundra'
        | 'barren'
        | 'gas_giant'
      )
    | null;
  paused: boolean;
  agents: number;
  working: number;
  blocked: number;
  open_tasks: number;
  pending_requests: number;
}
export interface AgentLink {
  id: string;
  project_id: string;
  source: string;
  source_id: string;
  target: string;
  target_id: string;
  /**
   * `outbound` lets the source delegate to the target, and `inbound` the other way.
   */
  direction: 'outbound' | 'inbound' | 'bidirectional';
  description: string;
  max_concurrent: number;
  /**
   * Unless empty, only work for these people may pass.
   */
  allow_users: string[];
  deny_users: string[];
  open_delegations: number;
  /**
   * Why it cannot be used as it is.
   */
  warnings: string[];
  created_by: string;
  created_at: string;
}
export interface SoulVersion {
  version: number;
  source: 'builtin' | 'file' | 'api' | 'petition' | 'rollback' | 'profile';
  yaml: string;
  warnings: string[];
  created_by: string;
  created_at: string;
  definition: SoulDefinition;
}
export interface SoulDefinition {
  name: string;
  /**
   * The mission in one line. Other agents see it.
   */
  intent: string | null;
  purpose: string;
  personality: string | null;
  constraints: string | null;
  goals: string[];
  /**
   * As listed; every agent also has the core ones.
   */
  capabilities: string[];
  default_model: string | null;
  default_provider: string | null;
  max_tool_iterations: number | null;
  context_budget: number;
  heartbeat_interval_seconds: number | null;
  schedules: SoulSchedule[];
  /**
   * A profile: outside agents claim its tasks, and Rookery runs none.
   */
  external: boolean;
  persistent: boolean;
  proactive: 'backoff' | 'always' | 'never';
  autostart: boolean;
  max_concurrent_turns: number;
  max_output_tokens: number | null;
  /**
   * How hard the model is asked to think. Off asks for nothing.
   */
  thinking: 'off' | 'low' | 'medium' | 'high';
  fallback_models: string[];
  /**
   * Names of souls, or "*" for any. Null refuses spawn_agent.
   */
  can_spawn: string[] | null;
  network: boolean;
  /**
   * By the names of tools, in which * is any text.
   */
  tool_policy: {
    [k: string]: 'allow' | 'ask' | 'deny';
  };
  dangerous_commands: 'allow' | 'ask' | 'deny';
  workspace: 'shared' | 'per_user';
  gates: (
    | {
        type: 'command';
        /**
         * Runs in the workspace; exit code 0 passes.
         */
        command: string;
        /**
         * How often a failure returns the work to its agent before the task is blocked.
         */
        max_retries: number;
        /**
         * When false, a failure is shown to the reviewer and holds nothing up.
         */
        block_on_failure: boolean;
        timeout_ms?: number;
      }
    | {
        type: 'agent';
        /**
         * A hosted agent, which approves or rejects the work.
         */
        agent: string;
        criteria?: string;
        /**
         * How often a failure returns the work to its agent before the task is blocked.
         */
        max_retries: number;
        /**
         * When false, a failure is shown to the reviewer and holds nothing up.
         */
        block_on_failure: boolean;
      }
  )[];
  vault_paths: string[];
  soul_keys: string[];
  skills: string[];
}
export interface Petition {
  id: string;
  /**
   * The same as `id`.
   */
  petition_id: string;
  project_id: string;
  request_id: string;
  agent_id: string | null;
  soul: string;
  soul_id: string;
  /**
   * The version that it was written against.
   */
  soul_version: number;
  file: string;
  /**
   * A field of the soul.
   */
  location: string;
  before: string;
  after: string;
  reason: string;
  self_after: string;
  /**
   * Each way in which the agent could do or spend more. With any, an admin decides.
   */
  widens: string[];
  status: 'pending' | 'approved' | 'rejected';
  submitted_by: string;
  submitted_at: string;
  reviewer: string | null;
  review_note: string | null;
  reviewed_at: string | null;
  /**
   * What the reviewer put in place of `after`.
   */
  modified_after: string | null;
  applied_version: number | null;
  /**
   * Names the version before, for a rollback.
   */
  backup_file: string | null;
  rolled_back_by: string | null;
  rolled_back_at: string | null;
}
export interface RehearsedTurn {
  turn_id: string;
  agent: string;
  cause: string;
  input: string;
  created_at: string;
  model: string | null;
  old: {
    text: string;
    tool_calls: {
      name: string;
      arguments: string;
    }[];
  };
  /**
   * Null when the call failed. Its tools were not run.
   */
  new: {
    text: string;
    tool_calls: {
      name: string;
      arguments: string;
    }[];
  } | null;
  error: string | null;
  cost_usd: number | null;
}
export interface Project {
  id: string;
  name: string;
  display_name: string;
  description: string;
  config: {
    [k: string]: unknown;
  };
  review: 'human' | 'gates' | 'none';
  /**
   * Whether agents with `approve_plan` may use it.
   */
  agent_plan_approval: boolean;
  /**
   * Whether each task gets a git worktree of its own.
   */
  worktrees: boolean;
  /**
   * The project's folder under `workspaces/`.
   */
  workspace: string;
  /**
   * Its look on the colony map.
   */
  planet_type:
    | (
        | 'terran'
        | 'ocean'
        | 'forest'
        | 'lava'
        | 'desert'
        | 'ice'
        | 'tundra'
        | 'barren'
        | 'gas_giant'
      )
    | null;
  active: boolean;
  paused: boolean;
  created_at: string;
}
export interface CustomTool {
  id: string;
  name: string;
  description: string;
  parameters: {
    [k: string]: unknown;
  };
  command: string;
  in_workspace: boolean;
  working_dir: string;
  timeout_seconds: number;
  network: boolean;
  agent_id: string | null;
  soul_id: string | null;
  /**
   * With neither this nor `agent_id`, every agent has it.
   */
  soul: string | null;
  enabled: boolean;
  /**
   * Their values are never shown.
   */
  env_names: string[];
  created_by: string;
  created_at: string;
  updated_at: string;
}
export interface McpServer {
  id: string;
  name: string;
  display_name: string;
  transport: 'stdio' | 'sse' | 'streamable-http';
  command: string | null;
  args: string[];
  url: string | null;
  /**
   * Their values are never shown.
   */
  env_names: string[];
  /**
   * Their values are never shown.
   */
  header_names: string[];
  tool_prefix: string;
  timeout_sec: number;
  network: boolean;
  in_workspace: boolean;
  enabled: boolean;
  tools: {
    /**
     * The server's own, which grants name.
     */
    name: string;
    /**
     * The model's, which a soul's `tool_policy` names.
     */
    offered_as: string;
    description: string;
  }[];
  /**
   * How many more it has than a list has room for.
   */
  tools_omitted: number;
  /**
   * When it was last asked for its tools.
   */
  checked_at: string | null;
  /**
   * Why that failed.
   */
  error: string | null;
  created_by: string;
  created_at: string;
}
export interface CodingRunOutput {
  id: string;
  agent_id: string;
  thread_id: string;
  /**
   * Null for a run on a satellite.
   */
  turn_id: string | null;
  session_id: string | null;
  status: 'running' | 'completed' | 'failed' | 'cancelled';
  /**
   * Whether it ran in plan mode.
   */
  plan: boolean;
  model: string;
  prompt: string;
  /**
   * Its last answer, or why it failed.
   */
  result: string | null;
  /**
   * Null when the price is unknown.
   */
  cost_usd: number | null;
  /**
   * The name of its satellite.
   */
  machine: string | null;
  /**
   * The tokens that its satellite reported.
   */
  usage: Usage | null;
  created_at: string;
  ended_at: string | null;
  /**
   * The last 300.
   */
  lines: {
    at: number;
    kind: 'text' | 'tool_call' | 'tool_result' | 'tool_error';
    text: string;
  }[];
}
export interface Usage {
  input_tokens: number;
  output_tokens: number;
  cache_read_tokens: number;
  cache_write_tokens: number;
}
export interface McpGrant {
  id: string;
  server_id: string;
  agent_id: string | null;
  soul_id: string | null;
  soul: string | null;
  user_id: string | null;
  /**
   * The name of the agent, the soul or the person.
   */
  grantee: string;
  enabled: boolean;
  tool_allow: string[];
  tool_deny: string[];
  granted_by: string;
  created_at: string;
}
export interface AgentTool {
  name: string;
  description: string;
  source: 'builtin' | 'custom' | 'mcp' | 'plugin';
  /**
   * What a soul lists to get a built-in tool.
   */
  capability: string | null;
  policy: 'allow' | 'ask' | 'deny';
}
export interface CodingRun {
  id: string;
  agent_id: string;
  thread_id: string;
  /**
   * Null for a run on a satellite.
   */
  turn_id: string | null;
  session_id: string | null;
  status: 'running' | 'completed' | 'failed' | 'cancelled';
  /**
   * Whether it ran in plan mode.
   */
  plan: boolean;
  model: string;
  prompt: string;
  /**
   * Its last answer, or why it failed.
   */
  result: string | null;
  /**
   * Null when the price is unknown.
   */
  cost_usd: number | null;
  /**
   * The name of its satellite.
   */
  machine: string | null;
  /**
   * The tokens that its satellite reported.
   */
  usage: Usage | null;
  created_at: string;
  ended_at: string | null;
}
export interface Conversation {
  id: string;
  project_id: string;
  title: string;
  members: string[];
  created_by: string;
  created_at: string;
  archived_at: string | null;
}
export interface Message {
  id: string;
  project_id: string;
  /**
   * An agent, `user` for a person, or `rookery`.
   */
  from: string;
  from_agent_id: string | null;
  /**
   * An agent, `user`, `*`, `team:SLUG` or `conversation`.
   */
  to: string;
  type: string;
  subject: string;
  content: string;
  priority: 'P0' | 'P1' | 'P2' | 'P3';
  metadata: {
    [k: string]: unknown;
  };
  reply_to: string | null;
  conversation_id: string | null;
  task_id: string | null;
  created_at: string;
  expires_at: string | null;
  deliveries: {
    /**
     * Null when the recipient is a person.
     */
    agent_id: string | null;
    delivered_at: string;
    read_at: string | null;
    acknowledged_at: string | null;
  }[];
}
export interface Memory {
  id: string;
  scope: 'agent' | 'project' | 'global';
  /**
   * Null for the scope `global`.
   */
  project_id: string | null;
  /**
   * Set for the scope `agent`.
   */
  agent_id: string | null;
  /**
   * Set when it was learned in a private chat.
   */
  owner_id: string | null;
  namespace: string;
  key: string;
  value: unknown;
  tags: string[];
  confidence: 'stated' | 'inferred' | 'observed';
  layer: 'constraints' | 'behavior' | 'context';
  version: number;
  supersedes: string | null;
  /**
   * Another author's value, which is also in force.
   */
  conflict_with: string | null;
  author: string;
  author_kind: 'agent' | 'person';
  author_id: string;
  turn_id: string | null;
  task_id: string | null;
  created_at: string;
  archived_at: string | null;
  archived_by: string | null;
  archived_as: ('replaced' | 'overruled' | 'deleted' | 'shared') | null;
}
export interface Entity {
  id: string;
  project_id: string;
  agent_id: string;
  agent_name: string;
  /**
   * Set when it was learned in a private chat.
   */
  owner_id: string | null;
  name: string;
  entity_type:
    'project' | 'decision' | 'research' | 'lesson' | 'preference' | 'person' | 'system' | 'concept';
  /**
   * Empty while it is only the target of a relation.
   */
  content: string;
  confidence: number;
  tags: string[];
  created_at: string;
  updated_at: string;
}
export interface Relation {
  from_id: string;
  to_id: string;
  relation_type: string;
  strength: number;
  context: string | null;
}
export interface MemoryBlock {
  label: 'persona' | 'learned_preferences' | 'working_context' | 'domain_knowledge';
  /**
   * It adds to the shared block, in your own chats.
   */
  private: boolean;
  value: string;
  limit: number;
  updated_by: string | null;
  updated_at: string | null;
}
export interface Vault {
  id: string;
  /**
   * Null for a vault that every project sees.
   */
  project_id: string | null;
  name: string;
  /**
   * A folder of the server or of the workspace, pushed notes, or Rookery's manual.
   */
  source: 'folder' | 'workspace' | 'pushed' | 'builtin';
  path: string | null;
  /**
   * Why its folder cannot be read.
   */
  problem: string | null;
  /**
   * Null until it has been indexed whole.
   */
  synced_at: string | null;
  doc_count: number;
  total_bytes: number;
  skipped_count: number;
  created_at: string;
}
export interface Note {
  id: string;
  vault: string;
  vault_id: string;
  path: string;
  title: string;
  tags: string[];
  size: number;
  updated_at: string;
  /**
   * The whole file, with its front matter.
   */
  content: string;
  /**
   * The front matter.
   */
  properties: {
    [k: string]: unknown;
  };
  warnings: string[];
  /**
   * Changes with the content. Give it as `base_hash` when you save.
   */
  hash: string;
  editable: boolean;
  /**
   * `target` is in lower case, without `.md` or a heading.
   */
  links: {
    target: string;
    note: {
      vault: string;
      path: string;
      title: string;
    } | null;
  }[];
  backlinks: {
    vault: string;
    path: string;
    title: string;
  }[];
}
export interface NoteSummary {
  id: string;
  vault: string;
  vault_id: string;
  path: string;
  title: string;
  tags: string[];
  size: number;
  updated_at: string;
}
export interface SkippedFile {
  path: string;
  reason: string;
}
export interface SkillSummary {
  id: string;
  /**
   * Null for a skill that every project sees.
   */
  project_id: string | null;
  name: string;
  description: string;
  /**
   * Its SKILL.md on the server. Null when it was uploaded.
   */
  file: string | null;
  warnings: string[];
  created_by: string;
  created_at: string;
  updated_at: string;
}
export interface Skill {
  id: string;
  /**
   * Null for a skill that every project sees.
   */
  project_id: string | null;
  name: string;
  description: string;
  /**
   * Its SKILL.md on the server. Null when it was uploaded.
   */
  file: string | null;
  warnings: string[];
  created_by: string;
  created_at: string;
  updated_at: string;
  body: string;
  /**
   * The front matter.
   */
  properties: {
    [k: string]: unknown;
  };
  files: {
    path: string;
    size: number;
    executable: boolean;
  }[];
}
export interface BulletinPost {
  id: string;
  project_id: string;
  author: string;
  /**
   * Null when a person posted it.
   */
  agent_id: string | null;
  channel: string;
  title: string;
  body: string;
  tags: string[];
  pinned: boolean;
  expires_at: string | null;
  created_at: string;
}
export interface TrashItem {
  id: string;
  project_id: string;
  item_type: 'message' | 'bulletin_post' | 'task';
  /**
   * The id that it had, and has again once it is restored.
   */
  item_id: string;
  title: string;
  reason: string | null;
  trashed_by: string;
  created_at: string;
}
export interface Directive {
  id: string;
  agent_id: string;
  text: string;
  created_by: string;
  created_at: string;
}
export interface Schedule {
  id: string;
  agent_id: string;
  thread_id: string;
  name: string;
  text: string;
  at: string | null;
  every_seconds: number | null;
  cron: string | null;
  timezone: string;
  enabled: boolean;
  next_at: string | null;
  /**
   * The next five.
   */
  next_runs: string[];
  last_run_at: string | null;
  last_turn_id: string | null;
  /**
   * Runs lost to downtime, to a pause, or to the run before still going.
   */
  missed: number;
  created_by: string;
  created_at: string;
}
export interface GoalEvaluation {
  id: string;
  agent_id: string;
  task_id: string | null;
  goal: string;
  passed: boolean;
  evidence: string | null;
  evaluated_by: string;
  created_at: string;
}
export interface Heartbeat {
  next_at: string;
  last_beat_at: string | null;
  /**
   * How late the last beat was.
   */
  late_ms: number;
  /**
   * Beats with no reason to wake it, since the last that did.
   */
  skipped: number;
  /**
   * Beats lost to downtime, since the last that woke it.
   */
  missed: number;
  /**
   * Beats until its next proactive turn.
   */
  skips_left: number;
  last_proactive_at: string | null;
}
export interface Budget {
  id: string;
  scope: 'tenant' | 'project' | 'agent' | 'task';
  target: string;
  period: 'day' | 'month' | 'total';
  /**
   * `usd` or `unpriced_tokens` for the two that every tenant has.
   */
  builtin: string | null;
  max_usd: number | null;
  max_tokens: number | null;
  spent_usd: number;
  spent_tokens: number;
  reserved_usd: number;
  reserved_tokens: number;
  renews_at: string | null;
  created_at: string;
}
export interface Provider {
  name: string;
  protocol: string;
  default_model: string | null;
  /**
   * Null when it cannot be called.
   */
  key_source: ('tenant' | 'environment') | null;
  /**
   * The tenant's own address for it.
   */
  base_url: string | null;
  /**
   * Its key was refused. It is tried again then.
   */
  paused_until: string | null;
}
export interface Chat {
  id: string;
  channel_id: string;
  external_id: string;
  /**
   * A topic or thread, or empty for the chat itself.
   */
  topic: string;
  title: string | null;
  direct: boolean;
  project: string | null;
  /**
   * Null: a topic goes by its chat, and a chat by its channel.
   */
  agent: string | null;
  /**
   * Whether it gets the requests and notes that began in no chat.
   */
  inbox: boolean;
  created_at: string;
}
export interface Channel {
  id: string;
  kind: string;
  name: string;
  /**
   * `waiting` means that no gateway holds it.
   */
  status: 'connected' | 'connecting' | 'failing' | 'waiting' | 'off';
  problem: string | null;
  bot_name: string | null;
  enabled: boolean;
  from_environment: boolean;
  /**
   * Only a path, if ROOKERY_URL is not set.
   */
  webhook_url: string | null;
  project: string;
  /**
   * Who answers in a chat that is bound to nobody else.
   */
  agent: string;
  allowed_users: string[];
  allowed_chats: string[];
  /**
   * Messages in its outbox.
   */
  queued: number;
  failed: number;
  created_at: string;
}
export interface ChatAccount {
  id: string;
  channel_id: string;
  external_id: string;
  name: string;
  user_id: string | null;
  role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
  project_id: string | null;
  /**
   * It was let in by the channel's `allowed_users`.
   */
  listed: boolean;
  revoked_at: string | null;
  created_at: string;
}
export interface ChatOutput {
  id: string;
  channel_id: string;
  chat_id: string;
  chat_title: string;
  /**
   * `answer`, `request`, `note`, `file` or `notice`.
   */
  kind: string;
  status: 'queued' | 'sent' | 'failed';
  /**
   * How many have failed in a row.
   */
  attempts: number;
  next_at: string | null;
  error: string | null;
  /**
   * It was sent again after an attempt whose outcome is unknown.
   */
  maybe_repeated: boolean;
  created_at: string;
  sent_at: string | null;
}
export interface Plugin {
  id: string;
  name: string;
  description: string;
  version: string | null;
  /**
   * Null if it is not found.
   */
  origin: ('path' | 'installed' | 'bundled') | null;
  format: ('rookery' | 'openclaw' | 'claude' | 'codex' | 'cursor') | null;
  source: {
    type: 'npm' | 'git' | 'url' | 'folder' | 'archive' | 'link' | 'path' | 'marketplace';
    /**
     * As it was asked for. An update asks for it again.
     */
    spec: string;
    marketplace?: string;
    /**
     * The exact version or commit.
     */
    resolved?: string;
    /**
     * Of what was downloaded.
     */
    integrity?: string;
  } | null;
  /**
   * The SHA-256 of the bytes that every replica runs.
   */
  digest: string | null;
  installed_at: string | null;
  /**
   * Its own switch. `state` says whether it runs.
   */
  enabled: boolean;
  state: 'enabled' | 'disabled' | 'loading' | 'missing' | 'invalid' | 'error';
  /**
   * Why it does not run.
   */
  reason: string | null;
  all_tenants: boolean;
  hooks: {
    allow_conversation_access: boolean;
    /**
     * In place of each hook's own.
     */
    timeout_ms: number | null;
  };
  /**
   * Without its secrets.
   */
  config: {
    [k: string]: unknown;
  };
  /**
   * The paths, with dots, of the secret settings that are set.
   */
  secrets: string[];
  /**
   * The paths that the manifest has for secrets.
   */
  secret_fields: string[];
  env_names: string[];
  config_schema: {
    [k: string]: unknown;
  };
  ui_hints: {
    [k: string]: {
      [k: string]: unknown;
    };
  };
  registrations: PluginRegistrations | null;
  skills: string[];
  /**
   * A bundle's commands.
   */
  prompts: {
    name: string;
    description: string;
  }[];
  mcp_servers: string[];
  /**
   * What it asks for and Rookery lacks.
   */
  unsupported: string[];
  /**
   * What the scan of its code found.
   */
  findings: string[];
  diagnostics: {
    level: 'error' | 'warning' | 'note';
    message: string;
  }[];
}
export interface PluginRegistrations {
  tools: {
    name: string;
    description: string;
    parameters: {
      [k: string]: unknown;
    };
    timeout_ms: number;
  }[];
  /**
   * Null without a tool factory.
   */
  factory_tools: string[] | null;
  hooks: {
    name: string;
    priority: number;
    timeout_ms: number | null;
    matcher: string[] | null;
  }[];
  commands: {
    name: string;
    description: string;
  }[];
  cli: {
    name: string;
    description: string;
  }[];
  services: string[];
  routes: {
    path: string;
    match: 'exact' | 'prefix';
    auth: 'gateway' | 'plugin';
  }[];
  methods: string[];
  channels: {
    id: string;
    label: string;
    secrets: {
      name: string;
      label: string;
      hint: string;
      pattern?: string;
      variable?: string;
    }[];
    oneOf?: string[];
    webhook?: {
      secret: string;
      socket?: string;
    };
    repliesOpenThreads?: boolean;
  }[];
  providers: string[];
  search: string[];
  fetch: string[];
  speech: string[];
  transcription: string[];
  image: string[];
  slots: ('memory' | 'contextEngine')[];
  unsupported: string[];
}
export interface PluginSettings {
  /**
   * Off, no plugin runs, not even a bundled one.
   */
  enabled: boolean;
  /**
   * If it names any, only those run.
   */
  allow: string[];
  /**
   * These never run, whatever else says.
   */
  deny: string[];
  load: {
    /**
     * Folders of the scheduler's machine.
     */
    paths: string[];
  };
  slots: {
    /**
     * A plugin, `memory-core` for the built-in recall, or `none`.
     */
    memory: string;
    /**
     * A plugin, or `legacy` for the built-in one.
     */
    contextEngine: string;
  };
}
export interface Why {
  id: string;
  /**
   * The agent's name, or the task's title.
   */
  name: string;
  state:
    | 'idle'
    | 'running'
    | 'queued'
    | 'paused'
    | 'waiting_for_approval'
    | 'waiting_for_budget'
    | 'waiting_for_provider'
    | 'waiting_for_work'
    | 'waiting_for_dependencies'
    | 'waiting_for_agent'
    | 'planned'
    | 'blocked'
    | 'gating'
    | 'in_review'
    | 'merging'
    | 'ended'
    | 'terminated';
  /**
   * What it is doing or waiting for.
   */
  doing: string;
  /**
   * Why it last woke.
   */
  woke: string;
  cost: string;
  /**
   * What would let it go on.
   */
  unblock: string;
  spending: {
    input_tokens: number;
    output_tokens: number;
    cache_read_tokens: number;
    cache_write_tokens: number;
    model_calls: number;
    /**
     * Null when the price of any of the calls is unknown.
     */
    cost_usd: number | null;
    /**
     * The cost of the calls whose price is known.
     */
    known_cost_usd: number;
  };
}
export interface SystemHealth {
  at: string;
  counts: {
    /**
     * By status. One with none is left out.
     */
    agents: {
      [k: string]: number;
    };
    /**
     * By status. One with none is left out.
     */
    tasks: {
      [k: string]: number;
    };
    /**
     * By status. One with none is left out.
     */
    open_turns: {
      [k: string]: number;
    };
    requests: number;
  };
  blockers: {
    stale_agents: {
      total: number;
      items: {
        id: string;
        name: string;
        reason: 'beat_overdue' | 'beat_unanswered';
        since: string;
        interval_seconds: number;
      }[];
    };
    stuck_tasks: {
      total: number;
      items: TaskBrief[];
    };
    unassigned_tasks: {
      total: number;
      items: TaskBrief[];
    };
    blocked_tasks: {
      total: number;
      items: TaskBrief[];
    };
    waiting_turns: {
      total: number;
      items: {
        /**
         * Null for a turn of another person's private chat.
         */
        id: string | null;
        agent: string;
        waits_for: 'budget' | 'provider';
        budget_id: string | null;
        resume_at: string | null;
      }[];
    };
    paused: {
      tenant: boolean;
      projects: {
        total: number;
        items: {
          id: string;
          name: string;
        }[];
      };
      agents: {
        total: number;
        items: {
          id: string;
          name: string;
        }[];
      };
    };
  };
  /**
   * Live agents, the active ones first.
   */
  agents: {
    total: number;
    items: {
      id: string;
      name: string;
      status: 'idle' | 'active' | 'sleeping' | 'paused' | 'terminated';
      soul: string;
      project: string;
      last_beat_at: string | null;
      next_beat_at: string | null;
      /**
       * Up to five of its open tasks.
       */
      task_ids: string[];
    }[];
  };
  /**
   * Tasks that have begun and not ended, by priority.
   */
  tasks: {
    total: number;
    items: TaskBrief[];
  };
}
export interface TaskBrief {
  id: string;
  title: string;
  status:
    | 'planned'
    | 'pending'
    | 'assigned'
    | 'in_progress'
    | 'blocked'
    | 'review_pending'
    | 'completed'
    | 'failed'
    | 'cancelled';
  status_reason: string | null;
  agent: string | null;
  progress_percent: number;
  checkpoint: string | null;
  estimated_completion: string | null;
  updated_at: string;
}
export interface AuditEntry {
  id: string;
  actor_kind: string;
  actor_id: string | null;
  actor: string;
  operation: string;
  /**
   * `done` or `refused`.
   */
  outcome: string;
  target: string | null;
  details: {
    [k: string]: unknown;
  } | null;
  created_at: string;
}
export interface Login {
  id: string;
  user_id: string | null;
  name: string;
  role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
  via: 'sso' | 'link' | 'pairing';
  user_agent: string | null;
  created_at: string;
  expires_at: string | null;
  revoked_at: string | null;
}
export interface Member {
  id: string;
  name: string;
  email: string | null;
  role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
  /**
   * Set for a person who signs in through SSO.
   */
  issuer: string | null;
  signed_in_at: string | null;
  suspended_at: string | null;
  created_at: string;
}
export interface Token {
  id: string;
  name: string;
  role: 'viewer' | 'operator' | 'admin' | 'owner' | 'agent';
  user_id: string | null;
  project_id: string | null;
  agents: string[];
  created_at: string;
  revoked_at: string | null;
}
export interface ErrorBody {
  error: {
    code:
      | 'invalid_input'
      | 'unauthorized'
      | 'forbidden'
      | 'not_found'
      | 'conflict'
      | 'too_large'
      | 'unprocessable'
      | 'rate_limited'
      | 'internal'
      | 'unavailable'
      | 'incomplete_petition'
      | 'invalid_file'
      | 'not_pending'
      | 'reason_required'
      | 'before_text_not_found'
      | 'before_text_ambiguous';
    message: string;
    details?: {
      [k: string]: unknown;
    };
  };
}
