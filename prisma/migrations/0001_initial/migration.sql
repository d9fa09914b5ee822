-- CreateEnum
CREATE TYPE "role" AS ENUM ('owner', 'admin', 'operator', 'viewer', 'agent');

-- CreateEnum
CREATE TYPE "token_kind" AS ENUM ('api', 'code', 'login', 'chat');

-- CreateEnum
CREATE TYPE "review_mode" AS ENUM ('human', 'gates', 'none');

-- CreateEnum
CREATE TYPE "soul_source" AS ENUM ('builtin', 'file', 'api', 'petition', 'rollback', 'profile');

-- CreateEnum
CREATE TYPE "agent_state" AS ENUM ('idle', 'sleeping', 'paused', 'terminated');

-- CreateEnum
CREATE TYPE "agent_kind" AS ENUM ('hosted', 'external');

-- CreateEnum
CREATE TYPE "thread_kind" AS ENUM ('main', 'task', 'job', 'chat', 'review');

-- CreateEnum
CREATE TYPE "turn_status" AS ENUM ('queued', 'running', 'waiting', 'completed', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "call_status" AS ENUM ('reserved', 'settled', 'refused', 'lost');

-- CreateEnum
CREATE TYPE "budget_scope" AS ENUM ('tenant', 'project', 'agent', 'task');

-- CreateEnum
CREATE TYPE "budget_period" AS ENUM ('day', 'month', 'total');

-- CreateEnum
CREATE TYPE "task_type" AS ENUM ('task', 'epic');

-- CreateEnum
CREATE TYPE "task_status" AS ENUM ('planned', 'pending', 'assigned', 'in_progress', 'blocked', 'review_pending', 'completed', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "priority" AS ENUM ('P0', 'P1', 'P2', 'P3');

-- CreateEnum
CREATE TYPE "on_dependency_failure" AS ENUM ('continue', 'cancel');

-- CreateEnum
CREATE TYPE "delegation_mode" AS ENUM ('sync', 'async', 'evaluate');

-- CreateEnum
CREATE TYPE "submission_status" AS ENUM ('gating', 'in_review', 'merging', 'approved', 'rejected', 'gate_failed', 'conflict', 'withdrawn');

-- CreateEnum
CREATE TYPE "request_status" AS ENUM ('pending', 'approved', 'rejected', 'withdrawn');

-- CreateEnum
CREATE TYPE "team_type" AS ENUM ('regular', 'admin', 'bot');

-- CreateEnum
CREATE TYPE "team_role" AS ENUM ('admin', 'lead', 'member', 'observer');

-- CreateEnum
CREATE TYPE "link_direction" AS ENUM ('outbound', 'inbound', 'bidirectional');

-- CreateEnum
CREATE TYPE "goal_type" AS ENUM ('mission', 'project_goal', 'agent_goal');

-- CreateEnum
CREATE TYPE "goal_status" AS ENUM ('active', 'completed', 'paused');

-- CreateEnum
CREATE TYPE "memory_scope" AS ENUM ('agent', 'project', 'global');

-- CreateEnum
CREATE TYPE "vault_source" AS ENUM ('folder', 'workspace', 'pushed', 'builtin');

-- CreateEnum
CREATE TYPE "petition_status" AS ENUM ('pending', 'approved', 'rejected');

-- CreateEnum
CREATE TYPE "output_status" AS ENUM ('queued', 'sent', 'failed');

-- CreateTable
CREATE TABLE "tenants" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "is_first" BOOLEAN NOT NULL DEFAULT false,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "sun_type" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "tenants_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "role" "role" NOT NULL,
    "email" TEXT,
    "issuer" TEXT,
    "subject" TEXT,
    "signed_in_at" TIMESTAMPTZ(3),
    "suspended_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tokens" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "user_id" UUID,
    "name" TEXT NOT NULL,
    "role" "role" NOT NULL,
    "hash" TEXT NOT NULL,
    "project_id" UUID,
    "agents" TEXT[],
    "from_environment" BOOLEAN NOT NULL DEFAULT false,
    "max_role" "role",
    "kind" "token_kind" NOT NULL DEFAULT 'api',
    "via" TEXT,
    "parent_id" UUID,
    "user_agent" TEXT,
    "expires_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "pairings" (
    "hash" TEXT NOT NULL,
    "tenant_id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "request_id" UUID NOT NULL,
    "channel_id" UUID,
    "sender" TEXT,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "pairings_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "projects" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "display_name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "config" JSONB NOT NULL DEFAULT '{}',
    "review" "review_mode" NOT NULL DEFAULT 'human',
    "agent_plan_approval" BOOLEAN NOT NULL DEFAULT true,
    "worktrees" BOOLEAN NOT NULL DEFAULT false,
    "workspace" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL DEFAULT true,
    "folder" TEXT,
    "file_hash" TEXT,
    "paused" BOOLEAN NOT NULL DEFAULT false,
    "planet_type" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "projects_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "souls" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID,
    "name" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "max_concurrent_turns" INTEGER NOT NULL,
    "file" TEXT,
    "file_hash" TEXT,
    "autostarted" BOOLEAN NOT NULL DEFAULT false,
    "retired_at" TIMESTAMPTZ(3),
    "profile" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "souls_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "soul_versions" (
    "tenant_id" UUID NOT NULL,
    "soul_id" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "source" "soul_source" NOT NULL,
    "yaml" TEXT NOT NULL,
    "definition" JSONB NOT NULL,
    "warnings" TEXT[],
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "soul_versions_pkey" PRIMARY KEY ("soul_id","version")
);

-- CreateTable
CREATE TABLE "agents" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "soul_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "state" "agent_state" NOT NULL DEFAULT 'idle',
    "model" TEXT,
    "one_shot" BOOLEAN NOT NULL DEFAULT false,
    "parent_id" UUID,
    "depth" INTEGER NOT NULL DEFAULT 1,
    "kind" "agent_kind" NOT NULL DEFAULT 'hosted',
    "role" TEXT NOT NULL DEFAULT '',
    "description" TEXT NOT NULL DEFAULT '',
    "reports_to" TEXT,
    "is_executive" BOOLEAN NOT NULL DEFAULT false,
    "max_delegation_load" INTEGER NOT NULL DEFAULT 5,
    "registered_at" TIMESTAMPTZ(3),
    "last_seen_at" TIMESTAMPTZ(3),
    "deactivated_at" TIMESTAMPTZ(3),
    "session_id" TEXT,
    "transcript_path" TEXT,
    "interest_tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "max_context_bytes" INTEGER,
    "activity" TEXT,
    "activity_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "terminated_at" TIMESTAMPTZ(3),

    CONSTRAINT "agents_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "threads" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "kind" "thread_kind" NOT NULL,
    "address" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "owner_id" UUID,
    "task_id" UUID,
    "reply_to_id" UUID,
    "epoch" INTEGER NOT NULL DEFAULT 0,
    "last_seq" INTEGER NOT NULL DEFAULT 0,
    "task_ids" UUID[],
    "compaction" JSONB,
    "measured" JSONB,
    "workspace" TEXT,
    "chat_id" UUID,
    "digest" TEXT,
    "handed_to_id" UUID,
    "handed_from_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "threads_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "turns" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "thread_id" UUID NOT NULL,
    "owner_id" UUID,
    "position" BIGSERIAL NOT NULL,
    "cause" TEXT NOT NULL,
    "note" TEXT,
    "input" TEXT NOT NULL,
    "images" JSONB,
    "from_thread_id" UUID,
    "priority" INTEGER NOT NULL,
    "status" "turn_status" NOT NULL DEFAULT 'queued',
    "held_back" BOOLEAN NOT NULL DEFAULT false,
    "soul_version" INTEGER,
    "recoveries" INTEGER NOT NULL DEFAULT 0,
    "waiting_for" TEXT,
    "wait_kind" TEXT,
    "wait_key" TEXT,
    "resume_at" TIMESTAMPTZ(3),
    "provider_waits" INTEGER NOT NULL DEFAULT 0,
    "need" JSONB,
    "task_ids" UUID[],
    "chain" INTEGER NOT NULL DEFAULT 0,
    "details" JSONB,
    "flags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "shaping" JSON,
    "traceparent" TEXT,
    "response" TEXT,
    "error" TEXT,
    "person_id" UUID,
    "awaited_call_id" TEXT,
    "awaited_task_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "queued_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "turns_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "journal_entries" (
    "tenant_id" UUID NOT NULL,
    "thread_id" UUID NOT NULL,
    "seq" INTEGER NOT NULL,
    "turn_id" UUID NOT NULL,
    "message" JSON NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "journal_entries_pkey" PRIMARY KEY ("thread_id","seq")
);

-- CreateTable
CREATE TABLE "images" (
    "id" TEXT NOT NULL,
    "tenant_id" UUID NOT NULL,
    "bytes" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "images_pkey" PRIMARY KEY ("tenant_id","id")
);

-- CreateTable
CREATE TABLE "pending_cancels" (
    "call_id" TEXT NOT NULL,
    "tenant_id" UUID NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "pending_cancels_pkey" PRIMARY KEY ("call_id")
);

-- CreateTable
CREATE TABLE "model_calls" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "purpose" TEXT NOT NULL DEFAULT 'turn',
    "project_id" UUID,
    "agent_id" UUID,
    "thread_id" UUID,
    "turn_id" UUID,
    "task_ids" UUID[],
    "epoch" INTEGER,
    "model" TEXT NOT NULL,
    "status" "call_status" NOT NULL DEFAULT 'reserved',
    "budget_ids" UUID[],
    "reserved_micros" DOUBLE PRECISION,
    "reserved_tokens" INTEGER NOT NULL,
    "cost_micros" DOUBLE PRECISION,
    "charged_tokens" INTEGER NOT NULL DEFAULT 0,
    "input_tokens" INTEGER NOT NULL DEFAULT 0,
    "output_tokens" INTEGER NOT NULL DEFAULT 0,
    "cache_read_tokens" INTEGER NOT NULL DEFAULT 0,
    "cache_write_tokens" INTEGER NOT NULL DEFAULT 0,
    "duration_ms" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "model_calls_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "budgets" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "scope" "budget_scope" NOT NULL,
    "target_id" UUID NOT NULL,
    "period" "budget_period" NOT NULL,
    "builtin" TEXT,
    "max_micros" DOUBLE PRECISION,
    "max_tokens" DOUBLE PRECISION,
    "period_start" TIMESTAMPTZ(3) NOT NULL,
    "spent_micros" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "spent_tokens" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "reserved_micros" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "reserved_tokens" DOUBLE PRECISION NOT NULL DEFAULT 0,
    "has_waiters" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "budgets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provider_keys" (
    "tenant_id" UUID NOT NULL,
    "provider" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "base_url" TEXT,
    "model" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "provider_keys_pkey" PRIMARY KEY ("tenant_id","provider")
);

-- CreateTable
CREATE TABLE "provider_holds" (
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "until" TIMESTAMPTZ(3) NOT NULL,
    "failures" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "provider_holds_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "heartbeats" (
    "agent_id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "next_at" TIMESTAMPTZ(3) NOT NULL,
    "last_beat_at" TIMESTAMPTZ(3),
    "late_ms" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "missed" INTEGER NOT NULL DEFAULT 0,
    "backoff" INTEGER NOT NULL DEFAULT 0,
    "skips_left" INTEGER NOT NULL DEFAULT 0,
    "last_proactive_at" TIMESTAMPTZ(3),
    "has_work" BOOLEAN NOT NULL DEFAULT false,
    "seen_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "briefed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "consolidated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "heartbeats_pkey" PRIMARY KEY ("agent_id")
);

-- CreateTable
CREATE TABLE "directives" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "text" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "directives_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "goal_evaluations" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "owner_id" UUID,
    "agent_id" UUID NOT NULL,
    "soul_id" UUID NOT NULL,
    "task_id" UUID,
    "goal" TEXT NOT NULL,
    "passed" BOOLEAN NOT NULL,
    "evidence" TEXT,
    "evaluated_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "goal_evaluations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "schedules" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "thread_id" UUID NOT NULL,
    "owner_id" UUID,
    "name" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3),
    "every_seconds" INTEGER,
    "cron" TEXT,
    "timezone" TEXT NOT NULL,
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "next_at" TIMESTAMPTZ(3),
    "last_run_at" TIMESTAMPTZ(3),
    "last_turn_id" UUID,
    "missed" INTEGER NOT NULL DEFAULT 0,
    "created_by" TEXT NOT NULL,
    "last_message_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "schedules_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bulletin_posts" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID,
    "author" TEXT NOT NULL,
    "channel" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "tags" TEXT[],
    "pinned" BOOLEAN NOT NULL DEFAULT false,
    "expires_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "bulletin_posts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "trash_items" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "owner_id" UUID,
    "item_type" TEXT NOT NULL,
    "item_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "reason" TEXT,
    "trashed_by" TEXT NOT NULL,
    "snapshot" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "trash_items_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tasks" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "type" "task_type" NOT NULL DEFAULT 'task',
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "status" "task_status" NOT NULL,
    "status_reason" TEXT,
    "priority" "priority" NOT NULL DEFAULT 'P2',
    "parent_task_id" UUID,
    "lineage" UUID[],
    "depends_on" UUID[],
    "on_dependency_failure" "on_dependency_failure" NOT NULL DEFAULT 'continue',
    "suggested_soul" TEXT,
    "assigned_to" UUID,
    "on_hold" BOOLEAN NOT NULL DEFAULT false,
    "thread_id" UUID,
    "worktree" BOOLEAN NOT NULL DEFAULT false,
    "origin_thread_id" UUID,
    "created_by" TEXT NOT NULL,
    "created_by_agent_id" UUID,
    "input" JSONB,
    "gates" JSONB NOT NULL DEFAULT '[]',
    "progress_percent" INTEGER NOT NULL DEFAULT 0,
    "checkpoint" TEXT,
    "estimated_completion" TIMESTAMPTZ(3),
    "reminders" INTEGER NOT NULL DEFAULT 0,
    "chain" INTEGER NOT NULL DEFAULT 0,
    "summary" TEXT,
    "result" JSONB,
    "goal_id" UUID,
    "board_id" UUID,
    "team_id" UUID,
    "offered_at" TIMESTAMPTZ(3),
    "delegation" "delegation_mode",
    "link_id" UUID,
    "assigned_at" TIMESTAMPTZ(3),
    "archived_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "started_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "tasks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "submissions" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "task_id" UUID NOT NULL,
    "attempt" INTEGER NOT NULL,
    "agent_id" UUID NOT NULL,
    "status" "submission_status" NOT NULL,
    "summary" TEXT NOT NULL,
    "evidence" TEXT,
    "result" JSONB,
    "observed" JSONB NOT NULL,
    "commit" TEXT,
    "gate_results" JSONB NOT NULL DEFAULT '[]',
    "feedback" TEXT,
    "decided_by" TEXT,
    "review_turn_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decided_at" TIMESTAMPTZ(3),

    CONSTRAINT "submissions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "requests" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "owner_id" UUID,
    "kind" TEXT NOT NULL,
    "status" "request_status" NOT NULL DEFAULT 'pending',
    "title" TEXT NOT NULL,
    "details" JSONB NOT NULL DEFAULT '{}',
    "task_id" UUID,
    "agent_id" UUID,
    "turn_id" UUID,
    "call_id" TEXT,
    "incident" TEXT,
    "answer" TEXT,
    "decided_by" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decided_at" TIMESTAMPTZ(3),

    CONSTRAINT "requests_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "messages" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "owner_id" UUID,
    "from_agent_id" UUID,
    "thread_id" UUID,
    "from" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "task_id" UUID,
    "subject" TEXT NOT NULL DEFAULT '',
    "priority" "priority" NOT NULL DEFAULT 'P2',
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "reply_to" UUID,
    "root_id" UUID,
    "conversation_id" UUID,
    "team_id" UUID,
    "chain" INTEGER NOT NULL DEFAULT 0,
    "expires_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "messages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "deliveries" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "message_id" UUID NOT NULL,
    "agent_id" UUID,
    "turn_id" UUID,
    "priority" "priority" NOT NULL DEFAULT 'P2',
    "conversation_id" UUID,
    "expires_at" TIMESTAMPTZ(3),
    "delivered_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "read_at" TIMESTAMPTZ(3),
    "acknowledged_at" TIMESTAMPTZ(3),

    CONSTRAINT "deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "conversations" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "title" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "conversations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "conversation_members" (
    "tenant_id" UUID NOT NULL,
    "conversation_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,

    CONSTRAINT "conversation_members_pkey" PRIMARY KEY ("conversation_id","agent_id")
);

-- CreateTable
CREATE TABLE "orgs" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "orgs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "teams" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "type" "team_type" NOT NULL,
    "org_id" UUID,
    "parent_team_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "teams_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "team_members" (
    "tenant_id" UUID NOT NULL,
    "team_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "role" "team_role" NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "team_members_pkey" PRIMARY KEY ("team_id","agent_id")
);

-- CreateTable
CREATE TABLE "notify_channels" (
    "tenant_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "target" TEXT NOT NULL,

    CONSTRAINT "notify_channels_pkey" PRIMARY KEY ("agent_id","target")
);

-- CreateTable
CREATE TABLE "agent_links" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "source_id" UUID NOT NULL,
    "target_id" UUID NOT NULL,
    "direction" "link_direction" NOT NULL,
    "description" TEXT NOT NULL,
    "max_concurrent" INTEGER NOT NULL,
    "allow_users" UUID[],
    "deny_users" UUID[],
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "agent_links_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "file_claims" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "file_claims_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "goals" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "type" "goal_type" NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "status" "goal_status" NOT NULL DEFAULT 'active',
    "parent_goal_id" UUID,
    "owner_agent" TEXT,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "completed_at" TIMESTAMPTZ(3),

    CONSTRAINT "goals_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "boards" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),

    CONSTRAINT "boards_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memories" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "scope" "memory_scope" NOT NULL,
    "project_id" UUID,
    "agent_id" UUID,
    "owner_id" UUID,
    "namespace" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "slot" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "value" JSON NOT NULL,
    "tags" TEXT[],
    "confidence" TEXT NOT NULL,
    "layer" TEXT NOT NULL,
    "supersedes" UUID,
    "conflict_with" UUID,
    "author_kind" TEXT NOT NULL,
    "author_id" UUID NOT NULL,
    "author" TEXT NOT NULL,
    "turn_id" UUID,
    "task_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "archived_at" TIMESTAMPTZ(3),
    "archived_by" TEXT,
    "archived_as" TEXT,

    CONSTRAINT "memories_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memory_blocks" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "owner_id" UUID,
    "label" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "updated_by" TEXT NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "memory_blocks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "entities" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "agent_id" UUID NOT NULL,
    "agent_name" TEXT NOT NULL,
    "owner_id" UUID,
    "name" TEXT NOT NULL,
    "handle" TEXT NOT NULL,
    "entity_type" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "confidence" INTEGER NOT NULL,
    "tags" TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "entities_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "relations" (
    "tenant_id" UUID NOT NULL,
    "from_id" UUID NOT NULL,
    "to_id" UUID NOT NULL,
    "relation_type" TEXT NOT NULL,
    "strength" INTEGER NOT NULL,
    "context" TEXT,

    CONSTRAINT "relations_pkey" PRIMARY KEY ("from_id","to_id","relation_type")
);

-- CreateTable
CREATE TABLE "vaults" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID,
    "name" TEXT NOT NULL,
    "source" "vault_source" NOT NULL,
    "path" TEXT,
    "problem" TEXT,
    "synced_at" TIMESTAMPTZ(3),
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "vaults_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "notes" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "vault_id" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "tags" TEXT[],
    "handles" TEXT[],
    "links" TEXT[],
    "properties" JSONB NOT NULL,
    "content" TEXT NOT NULL,
    "warnings" TEXT[],
    "size" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "stamp" TEXT,
    "edited_by" TEXT,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "notes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "skipped_files" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "vault_id" UUID,
    "path" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "stamp" TEXT,

    CONSTRAINT "skipped_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "skills" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "body" TEXT NOT NULL,
    "properties" JSONB NOT NULL,
    "warnings" TEXT[],
    "hash" TEXT NOT NULL,
    "file" TEXT,
    "plugin_id" TEXT,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "skills_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "skill_files" (
    "tenant_id" UUID NOT NULL,
    "skill_id" UUID NOT NULL,
    "path" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "size" INTEGER NOT NULL,
    "executable" BOOLEAN NOT NULL,

    CONSTRAINT "skill_files_pkey" PRIMARY KEY ("skill_id","path")
);

-- CreateTable
CREATE TABLE "passages" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID,
    "agent_id" UUID,
    "owner_id" UUID,
    "builtin" BOOLEAN NOT NULL,
    "kind" TEXT NOT NULL,
    "memory_id" UUID,
    "entity_id" UUID,
    "note_id" UUID,
    "skill_id" UUID,
    "task_id" UUID,
    "tags" TEXT[],
    "heading" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "terms" tsvector NOT NULL,
    "words" INTEGER NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "passages_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "embeddings" (
    "passage_id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "model" TEXT NOT NULL,
    "space" TEXT NOT NULL,
    "vector" REAL[],
    "packed" BYTEA NOT NULL,

    CONSTRAINT "embeddings_pkey" PRIMARY KEY ("passage_id")
);

-- CreateTable
CREATE TABLE "petitions" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "soul_id" UUID NOT NULL,
    "soul_version" INTEGER NOT NULL,
    "request_id" UUID NOT NULL,
    "agent_id" UUID,
    "thread_id" UUID,
    "submitted_by" TEXT NOT NULL,
    "submitter_id" UUID NOT NULL,
    "file" TEXT NOT NULL,
    "location" TEXT NOT NULL,
    "before" TEXT NOT NULL,
    "after" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "self_after" TEXT NOT NULL,
    "widens" TEXT[],
    "status" "petition_status" NOT NULL DEFAULT 'pending',
    "reviewer" TEXT,
    "review_note" TEXT,
    "reviewed_at" TIMESTAMPTZ(3),
    "modified_after" TEXT,
    "applied_version" INTEGER,
    "rollback_version" INTEGER,
    "in_file" BOOLEAN NOT NULL DEFAULT false,
    "rolled_back_by" TEXT,
    "rolled_back_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "petitions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "channels" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "secrets" TEXT,
    "token_hash" TEXT NOT NULL,
    "has_webhook" BOOLEAN NOT NULL,
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "project_id" UUID NOT NULL,
    "agent" TEXT NOT NULL,
    "allowed_users" TEXT[],
    "allowed_chats" TEXT[],
    "revision" INTEGER NOT NULL DEFAULT 1,
    "holder" UUID,
    "held_until" TIMESTAMPTZ(3),
    "connected" BOOLEAN NOT NULL DEFAULT false,
    "problem" TEXT,
    "bot_name" TEXT,
    "note" TEXT,
    "events_after" BIGINT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "channels_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "chats" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "channel_id" UUID NOT NULL,
    "external_id" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "title" TEXT,
    "sender" TEXT,
    "project_id" UUID,
    "agent" TEXT,
    "inbox" BOOLEAN NOT NULL,
    "generation" INTEGER NOT NULL DEFAULT 1,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "chats_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "chat_accounts" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "channel_id" UUID NOT NULL,
    "external_id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "token_id" UUID NOT NULL,
    "listed" BOOLEAN NOT NULL,
    "prompt" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "chat_accounts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "chat_inputs" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "channel_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "lane" TEXT NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "incoming" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "handled_at" TIMESTAMPTZ(3),

    CONSTRAINT "chat_inputs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "chat_outputs" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "channel_id" UUID NOT NULL,
    "chat_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "text" TEXT NOT NULL,
    "buttons" JSONB NOT NULL DEFAULT '[]',
    "file" JSONB,
    "awaits_reply" BOOLEAN NOT NULL DEFAULT false,
    "draft" BOOLEAN NOT NULL DEFAULT false,
    "request_id" UUID,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "status" "output_status" NOT NULL DEFAULT 'queued',
    "parts" JSONB NOT NULL DEFAULT '[]',
    "sending" BOOLEAN NOT NULL DEFAULT false,
    "maybe_repeated" BOOLEAN NOT NULL DEFAULT false,
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "next_at" TIMESTAMPTZ(3),
    "error" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "sent_at" TIMESTAMPTZ(3),

    CONSTRAINT "chat_outputs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "events" (
    "id" BIGSERIAL NOT NULL,
    "tenant_id" UUID NOT NULL,
    "seq" BIGINT,
    "type" TEXT NOT NULL,
    "project_id" UUID,
    "owner_id" UUID,
    "data" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "event_counters" (
    "tenant_id" UUID NOT NULL,
    "last_seq" BIGINT NOT NULL DEFAULT 0,

    CONSTRAINT "event_counters_pkey" PRIMARY KEY ("tenant_id")
);

-- CreateTable
CREATE TABLE "audit_entries" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "actor_kind" TEXT NOT NULL,
    "actor_id" UUID,
    "actor" TEXT NOT NULL,
    "operation" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "target" TEXT,
    "details" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "audit_entries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "idempotency_keys" (
    "tenant_id" UUID NOT NULL,
    "token_id" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "request_hash" TEXT NOT NULL,
    "response" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "idempotency_keys_pkey" PRIMARY KEY ("token_id","key")
);

-- CreateTable
CREATE TABLE "custom_tools" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "parameters" JSON NOT NULL,
    "command" TEXT NOT NULL,
    "in_workspace" BOOLEAN NOT NULL,
    "working_dir" TEXT NOT NULL,
    "timeout_seconds" INTEGER NOT NULL,
    "network" BOOLEAN NOT NULL,
    "agent_id" UUID,
    "soul_id" UUID,
    "soul" TEXT,
    "enabled" BOOLEAN NOT NULL,
    "secrets" TEXT NOT NULL,
    "env_names" TEXT[],
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "custom_tools_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "mcp_servers" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "display_name" TEXT NOT NULL,
    "transport" TEXT NOT NULL,
    "command" TEXT,
    "args" TEXT[],
    "url" TEXT,
    "secrets" TEXT NOT NULL,
    "secret_names" TEXT[],
    "tool_prefix" TEXT NOT NULL,
    "timeout_sec" INTEGER NOT NULL,
    "network" BOOLEAN NOT NULL,
    "in_workspace" BOOLEAN NOT NULL,
    "enabled" BOOLEAN NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "tools" JSON NOT NULL DEFAULT '[]',
    "tools_version" TEXT,
    "tools_omitted" INTEGER NOT NULL DEFAULT 0,
    "checked_at" TIMESTAMPTZ(3),
    "error" TEXT,
    "plugin_id" TEXT,
    "plugin_digest" TEXT,
    "created_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mcp_servers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "mcp_grants" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "server_id" UUID NOT NULL,
    "agent_id" UUID,
    "soul_id" UUID,
    "soul" TEXT,
    "user_id" UUID,
    "enabled" BOOLEAN NOT NULL,
    "tool_allow" TEXT[],
    "tool_deny" TEXT[],
    "granted_by" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "mcp_grants_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "coding_runs" (
    "id" UUID NOT NULL,
    "tenant_id" UUID NOT NULL,
    "project_id" UUID NOT NULL,
    "owner_id" UUID,
    "agent_id" UUID NOT NULL,
    "thread_id" UUID NOT NULL,
    "turn_id" UUID,
    "call_id" TEXT NOT NULL,
    "session_id" UUID,
    "status" TEXT NOT NULL DEFAULT 'running',
    "plan" BOOLEAN NOT NULL,
    "model" TEXT NOT NULL,
    "prompt" TEXT NOT NULL,
    "result" TEXT,
    "lines" JSONB NOT NULL DEFAULT '[]',
    "cost_micros" DOUBLE PRECISION,
    "measured" JSONB,
    "machine" TEXT,
    "usage" JSONB,
    "reported_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "ended_at" TIMESTAMPTZ(3),

    CONSTRAINT "coding_runs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plugin_settings" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "settings" JSONB NOT NULL DEFAULT '{}',
    "applied" INTEGER NOT NULL DEFAULT 0,
    "channels" JSONB,
    "service_runner" TEXT,
    "service_until" TIMESTAMPTZ(3),

    CONSTRAINT "plugin_settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "plugins" (
    "id" TEXT NOT NULL,
    "place" TEXT NOT NULL,
    "source" JSONB NOT NULL,
    "digest" TEXT,
    "manifest" JSON,
    "skills" JSON NOT NULL DEFAULT '[]',
    "fingerprint" TEXT,
    "source_error" JSONB,
    "registrations" JSON,
    "load_error" TEXT,
    "loaded_key" TEXT,
    "taken" TEXT[],
    "installed_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "plugins_pkey" PRIMARY KEY ("place","id")
);

-- CreateTable
CREATE TABLE "plugin_chunks" (
    "digest" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "plugin_chunks_pkey" PRIMARY KEY ("digest","seq")
);

-- CreateTable
CREATE TABLE "plugin_entries" (
    "id" TEXT NOT NULL,
    "enabled" BOOLEAN,
    "all_tenants" BOOLEAN,
    "allow_conversation_access" BOOLEAN NOT NULL DEFAULT false,
    "timeout_ms" INTEGER,
    "secrets" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 0,
    "last_failure" TEXT,
    "failed_at" TIMESTAMPTZ(3),

    CONSTRAINT "plugin_entries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "tenants_name_key" ON "tenants"("name");

-- CreateIndex
CREATE UNIQUE INDEX "tenants_is_first_key" ON "tenants"("is_first") WHERE ("is_first" = true);

-- CreateIndex
CREATE INDEX "users_tenant_id_created_at_idx" ON "users"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "users_issuer_subject_tenant_id_key" ON "users"("issuer", "subject", "tenant_id");

-- CreateIndex
CREATE UNIQUE INDEX "tokens_hash_key" ON "tokens"("hash");

-- CreateIndex
CREATE INDEX "tokens_tenant_id_created_at_idx" ON "tokens"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "tokens_user_id_idx" ON "tokens"("user_id");

-- CreateIndex
CREATE INDEX "tokens_parent_id_idx" ON "tokens"("parent_id") WHERE ("parent_id" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "pairings_request_id_key" ON "pairings"("request_id");

-- CreateIndex
CREATE UNIQUE INDEX "pairings_tenant_id_code_key" ON "pairings"("tenant_id", "code");

-- CreateIndex
CREATE UNIQUE INDEX "projects_workspace_key" ON "projects"("workspace");

-- CreateIndex
CREATE UNIQUE INDEX "projects_tenant_id_name_key" ON "projects"("tenant_id", "name");

-- CreateIndex
CREATE INDEX "souls_tenant_id_created_at_idx" ON "souls"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "souls_tenant_id_name_key" ON "souls"("tenant_id", "name") WHERE ("project_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "souls_project_id_name_key" ON "souls"("project_id", "name");

-- CreateIndex
CREATE INDEX "agents_tenant_id_name_idx" ON "agents"("tenant_id", "name");

-- CreateIndex
CREATE INDEX "agents_tenant_id_created_at_idx" ON "agents"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "agents_parent_id_idx" ON "agents"("parent_id") WHERE ("terminated_at" IS NULL);

-- CreateIndex
CREATE INDEX "agents_soul_id_idx" ON "agents"("soul_id") WHERE ("terminated_at" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "agents_project_id_name_key" ON "agents"("project_id", "name") WHERE ("terminated_at" IS NULL);

-- CreateIndex
CREATE INDEX "threads_reply_to_id_idx" ON "threads"("reply_to_id") WHERE ("reply_to_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "threads_chat_id_idx" ON "threads"("chat_id") WHERE ("chat_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "threads_digest_idx" ON "threads"("digest") WHERE ("digest" IS NOT NULL);

-- CreateIndex
CREATE INDEX "threads_handed_from_id_idx" ON "threads"("handed_from_id") WHERE ("handed_from_id" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "threads_agent_id_address_key" ON "threads"("agent_id", "address");

-- CreateIndex
CREATE INDEX "turns_thread_id_position_idx" ON "turns"("thread_id", "position") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "turns_agent_id_status_idx" ON "turns"("agent_id", "status") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "turns_status_tenant_id_idx" ON "turns"("status", "tenant_id") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "turns_from_thread_id_position_idx" ON "turns"("from_thread_id", "position") WHERE ("from_thread_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "turns_agent_id_created_at_idx" ON "turns"("agent_id", "created_at");

-- CreateIndex
CREATE INDEX "turns_tenant_id_created_at_idx" ON "turns"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "turns_wait_kind_wait_key_idx" ON "turns"("wait_kind", "wait_key") WHERE ("status" = 'waiting');

-- CreateIndex
CREATE INDEX "turns_cause_ended_at_idx" ON "turns"("cause", "ended_at");

-- CreateIndex
CREATE INDEX "turns_awaited_task_id_idx" ON "turns"("awaited_task_id") WHERE ("awaited_task_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "model_calls_turn_id_idx" ON "model_calls"("turn_id");

-- CreateIndex
CREATE INDEX "model_calls_tenant_id_created_at_idx" ON "model_calls"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "model_calls_agent_id_created_at_idx" ON "model_calls"("agent_id", "created_at");

-- CreateIndex
CREATE INDEX "model_calls_task_ids_idx" ON "model_calls" USING GIN ("task_ids");

-- CreateIndex
CREATE INDEX "model_calls_thread_id_idx" ON "model_calls"("thread_id") WHERE ("status" = 'reserved');

-- CreateIndex
CREATE INDEX "budgets_tenant_id_created_at_idx" ON "budgets"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "budgets_target_id_period_key" ON "budgets"("target_id", "period") WHERE ("builtin" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "budgets_target_id_builtin_key" ON "budgets"("target_id", "builtin");

-- CreateIndex
CREATE INDEX "heartbeats_next_at_idx" ON "heartbeats"("next_at");

-- CreateIndex
CREATE INDEX "directives_agent_id_created_at_idx" ON "directives"("agent_id", "created_at");

-- CreateIndex
CREATE INDEX "goal_evaluations_agent_id_created_at_idx" ON "goal_evaluations"("agent_id", "created_at");

-- CreateIndex
CREATE INDEX "goal_evaluations_soul_id_created_at_idx" ON "goal_evaluations"("soul_id", "created_at");

-- CreateIndex
CREATE INDEX "schedules_next_at_idx" ON "schedules"("next_at");

-- CreateIndex
CREATE INDEX "schedules_tenant_id_created_at_idx" ON "schedules"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "schedules_agent_id_name_key" ON "schedules"("agent_id", "name") WHERE ("owner_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "schedules_agent_id_name_owner_id_key" ON "schedules"("agent_id", "name", "owner_id");

-- CreateIndex
CREATE INDEX "bulletin_posts_project_id_created_at_idx" ON "bulletin_posts"("project_id", "created_at");

-- CreateIndex
CREATE INDEX "bulletin_posts_tenant_id_created_at_idx" ON "bulletin_posts"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "trash_items_tenant_id_created_at_idx" ON "trash_items"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "tasks_tenant_id_created_at_idx" ON "tasks"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "tasks_tenant_id_status_created_at_idx" ON "tasks"("tenant_id", "status", "created_at");

-- CreateIndex
CREATE INDEX "tasks_status_project_id_priority_created_at_idx" ON "tasks"("status", "project_id", "priority", "created_at") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "tasks_parent_task_id_status_idx" ON "tasks"("parent_task_id", "status");

-- CreateIndex
CREATE INDEX "tasks_assigned_to_priority_created_at_idx" ON "tasks"("assigned_to", "priority", "created_at") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "tasks_origin_thread_id_idx" ON "tasks"("origin_thread_id") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "tasks_lineage_idx" ON "tasks" USING GIN ("lineage");

-- CreateIndex
CREATE INDEX "tasks_depends_on_idx" ON "tasks" USING GIN ("depends_on") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "tasks_project_id_suggested_soul_priority_created_at_idx" ON "tasks"("project_id", "suggested_soul", "priority", "created_at") WHERE ("status" = 'pending');

-- CreateIndex
CREATE INDEX "tasks_created_by_agent_id_created_at_idx" ON "tasks"("created_by_agent_id", "created_at") WHERE ("ended_at" IS NULL);

-- CreateIndex
CREATE INDEX "tasks_goal_id_status_idx" ON "tasks"("goal_id", "status") WHERE ("goal_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "tasks_board_id_idx" ON "tasks"("board_id") WHERE ("board_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "tasks_team_id_status_priority_created_at_idx" ON "tasks"("team_id", "status", "priority", "created_at") WHERE ("team_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "tasks_link_id_idx" ON "tasks"("link_id") WHERE ("link_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "submissions_status_idx" ON "submissions"("status") WHERE ("decided_at" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "submissions_task_id_attempt_key" ON "submissions"("task_id", "attempt");

-- CreateIndex
CREATE UNIQUE INDEX "requests_call_id_key" ON "requests"("call_id");

-- CreateIndex
CREATE INDEX "requests_tenant_id_status_created_at_idx" ON "requests"("tenant_id", "status", "created_at");

-- CreateIndex
CREATE INDEX "requests_task_id_idx" ON "requests"("task_id");

-- CreateIndex
CREATE INDEX "requests_turn_id_idx" ON "requests"("turn_id") WHERE ("decided_at" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "requests_tenant_id_incident_key" ON "requests"("tenant_id", "incident");

-- CreateIndex
CREATE INDEX "messages_tenant_id_created_at_idx" ON "messages"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "messages_project_id_created_at_idx" ON "messages"("project_id", "created_at");

-- CreateIndex
CREATE INDEX "messages_root_id_idx" ON "messages"("root_id") WHERE ("root_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "messages_conversation_id_created_at_idx" ON "messages"("conversation_id", "created_at") WHERE ("conversation_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "messages_team_id_created_at_idx" ON "messages"("team_id", "created_at") WHERE ("team_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "messages_from_agent_id_to_created_at_idx" ON "messages"("from_agent_id", "to", "created_at");

-- CreateIndex
CREATE INDEX "messages_task_id_idx" ON "messages"("task_id") WHERE ("task_id" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "deliveries_turn_id_key" ON "deliveries"("turn_id");

-- CreateIndex
CREATE INDEX "deliveries_message_id_idx" ON "deliveries"("message_id");

-- CreateIndex
CREATE INDEX "deliveries_agent_id_delivered_at_idx" ON "deliveries"("agent_id", "delivered_at");

-- CreateIndex
CREATE INDEX "deliveries_agent_id_priority_delivered_at_idx" ON "deliveries"("agent_id", "priority", "delivered_at" DESC) WHERE ("read_at" IS NULL);

-- CreateIndex
CREATE INDEX "deliveries_agent_id_conversation_id_expires_at_idx" ON "deliveries"("agent_id", "conversation_id", "expires_at") WHERE ("read_at" IS NULL);

-- CreateIndex
CREATE INDEX "conversations_tenant_id_created_at_idx" ON "conversations"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "conversation_members_agent_id_idx" ON "conversation_members"("agent_id");

-- CreateIndex
CREATE UNIQUE INDEX "orgs_project_id_slug_key" ON "orgs"("project_id", "slug");

-- CreateIndex
CREATE UNIQUE INDEX "teams_project_id_slug_key" ON "teams"("project_id", "slug");

-- CreateIndex
CREATE INDEX "team_members_agent_id_idx" ON "team_members"("agent_id");

-- CreateIndex
CREATE INDEX "agent_links_target_id_idx" ON "agent_links"("target_id");

-- CreateIndex
CREATE INDEX "agent_links_tenant_id_created_at_idx" ON "agent_links"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "agent_links_source_id_target_id_key" ON "agent_links"("source_id", "target_id");

-- CreateIndex
CREATE UNIQUE INDEX "file_claims_project_id_path_key" ON "file_claims"("project_id", "path");

-- CreateIndex
CREATE INDEX "goals_project_id_created_at_idx" ON "goals"("project_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "boards_project_id_slug_key" ON "boards"("project_id", "slug");

-- CreateIndex
CREATE INDEX "memories_tenant_id_created_at_idx" ON "memories"("tenant_id", "created_at") WHERE ("archived_at" IS NULL);

-- CreateIndex
CREATE INDEX "memories_agent_id_created_at_idx" ON "memories"("agent_id", "created_at") WHERE ("agent_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "memories_tenant_id_layer_created_at_idx" ON "memories"("tenant_id", "layer", "created_at") WHERE ("archived_at" IS NULL);

-- CreateIndex
CREATE INDEX "memories_tenant_id_slot_idx" ON "memories"("tenant_id", "slot") WHERE ("conflict_with" IS NOT NULL);

-- CreateIndex
CREATE INDEX "memories_archived_at_idx" ON "memories"("archived_at") WHERE ("archived_at" IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "memories_slot_version_key" ON "memories"("slot", "version");

-- CreateIndex
CREATE UNIQUE INDEX "memory_blocks_agent_id_label_key" ON "memory_blocks"("agent_id", "label") WHERE ("owner_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "memory_blocks_agent_id_label_owner_id_key" ON "memory_blocks"("agent_id", "label", "owner_id");

-- CreateIndex
CREATE INDEX "entities_project_id_handle_idx" ON "entities"("project_id", "handle");

-- CreateIndex
CREATE INDEX "entities_tenant_id_created_at_idx" ON "entities"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "entities_agent_id_handle_key" ON "entities"("agent_id", "handle") WHERE ("owner_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "entities_agent_id_handle_owner_id_key" ON "entities"("agent_id", "handle", "owner_id");

-- CreateIndex
CREATE INDEX "relations_to_id_idx" ON "relations"("to_id");

-- CreateIndex
CREATE INDEX "vaults_tenant_id_created_at_idx" ON "vaults"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "vaults_tenant_id_name_key" ON "vaults"("tenant_id", "name") WHERE ("project_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "vaults_project_id_name_key" ON "vaults"("project_id", "name");

-- CreateIndex
CREATE INDEX "notes_handles_idx" ON "notes" USING GIN ("handles");

-- CreateIndex
CREATE INDEX "notes_links_idx" ON "notes" USING GIN ("links");

-- CreateIndex
CREATE UNIQUE INDEX "notes_vault_id_path_key" ON "notes"("vault_id", "path");

-- CreateIndex
CREATE INDEX "skipped_files_vault_id_idx" ON "skipped_files"("vault_id");

-- CreateIndex
CREATE INDEX "skills_tenant_id_created_at_idx" ON "skills"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "skills_tenant_id_name_key" ON "skills"("tenant_id", "name") WHERE ("project_id" IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "skills_project_id_name_key" ON "skills"("project_id", "name");

-- CreateIndex
CREATE INDEX "passages_terms_idx" ON "passages" USING GIN ("terms");

-- CreateIndex
CREATE INDEX "passages_memory_id_idx" ON "passages"("memory_id") WHERE ("memory_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "passages_entity_id_idx" ON "passages"("entity_id") WHERE ("entity_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "passages_note_id_idx" ON "passages"("note_id") WHERE ("note_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "passages_skill_id_idx" ON "passages"("skill_id") WHERE ("skill_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "passages_task_id_idx" ON "passages"("task_id") WHERE ("task_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "embeddings_space_passage_id_idx" ON "embeddings"("space", "passage_id");

-- CreateIndex
CREATE UNIQUE INDEX "petitions_request_id_key" ON "petitions"("request_id");

-- CreateIndex
CREATE INDEX "petitions_tenant_id_created_at_idx" ON "petitions"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "petitions_soul_id_status_idx" ON "petitions"("soul_id", "status");

-- CreateIndex
CREATE UNIQUE INDEX "channels_token_hash_key" ON "channels"("token_hash");

-- CreateIndex
CREATE UNIQUE INDEX "channels_tenant_id_name_key" ON "channels"("tenant_id", "name");

-- CreateIndex
CREATE INDEX "chats_tenant_id_created_at_idx" ON "chats"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "chats_channel_id_external_id_topic_key" ON "chats"("channel_id", "external_id", "topic");

-- CreateIndex
CREATE UNIQUE INDEX "chat_accounts_token_id_key" ON "chat_accounts"("token_id");

-- CreateIndex
CREATE INDEX "chat_accounts_tenant_id_created_at_idx" ON "chat_accounts"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "chat_accounts_channel_id_external_id_key" ON "chat_accounts"("channel_id", "external_id");

-- CreateIndex
CREATE INDEX "chat_inputs_channel_id_lane_position_idx" ON "chat_inputs"("channel_id", "lane", "position") WHERE ("handled_at" IS NULL);

-- CreateIndex
CREATE INDEX "chat_inputs_created_at_idx" ON "chat_inputs" USING BRIN ("created_at");

-- CreateIndex
CREATE UNIQUE INDEX "chat_inputs_channel_id_key_key" ON "chat_inputs"("channel_id", "key");

-- CreateIndex
CREATE INDEX "chat_outputs_channel_id_status_idx" ON "chat_outputs"("channel_id", "status") WHERE ("sent_at" IS NULL);

-- CreateIndex
CREATE INDEX "chat_outputs_request_id_idx" ON "chat_outputs"("request_id") WHERE ("request_id" IS NOT NULL);

-- CreateIndex
CREATE INDEX "chat_outputs_tenant_id_created_at_idx" ON "chat_outputs"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "chat_outputs_chat_id_key_key" ON "chat_outputs"("chat_id", "key");

-- CreateIndex
CREATE INDEX "events_tenant_id_id_idx" ON "events"("tenant_id", "id") WHERE ("seq" IS NULL);

-- CreateIndex
CREATE INDEX "events_created_at_idx" ON "events" USING BRIN ("created_at");

-- CreateIndex
CREATE UNIQUE INDEX "events_tenant_id_seq_key" ON "events"("tenant_id", "seq") WHERE ("seq" IS NOT NULL);

-- CreateIndex
CREATE INDEX "audit_entries_tenant_id_created_at_idx" ON "audit_entries"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "idempotency_keys_created_at_idx" ON "idempotency_keys"("created_at");

-- CreateIndex
CREATE UNIQUE INDEX "custom_tools_tenant_id_name_key" ON "custom_tools"("tenant_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "mcp_servers_tenant_id_name_key" ON "mcp_servers"("tenant_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "mcp_servers_tenant_id_tool_prefix_key" ON "mcp_servers"("tenant_id", "tool_prefix");

-- CreateIndex
CREATE INDEX "mcp_grants_tenant_id_created_at_idx" ON "mcp_grants"("tenant_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "mcp_grants_server_id_agent_id_key" ON "mcp_grants"("server_id", "agent_id");

-- CreateIndex
CREATE UNIQUE INDEX "mcp_grants_server_id_soul_id_key" ON "mcp_grants"("server_id", "soul_id");

-- CreateIndex
CREATE UNIQUE INDEX "mcp_grants_server_id_user_id_key" ON "mcp_grants"("server_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "coding_runs_call_id_key" ON "coding_runs"("call_id");

-- CreateIndex
CREATE INDEX "coding_runs_agent_id_created_at_idx" ON "coding_runs"("agent_id", "created_at");

-- CreateIndex
CREATE INDEX "coding_runs_tenant_id_created_at_idx" ON "coding_runs"("tenant_id", "created_at");

-- CreateIndex
CREATE INDEX "coding_runs_reported_at_idx" ON "coding_runs"("reported_at") WHERE ("ended_at" IS NULL);

-- AddForeignKey
ALTER TABLE "users" ADD CONSTRAINT "users_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "pairings" ADD CONSTRAINT "pairings_request_id_fkey" FOREIGN KEY ("request_id") REFERENCES "requests"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "projects" ADD CONSTRAINT "projects_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "souls" ADD CONSTRAINT "souls_tenant_id_fkey" FOREIGN KEY ("tenant_id") REFERENCES "tenants"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "souls" ADD CONSTRAINT "souls_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "soul_versions" ADD CONSTRAINT "soul_versions_soul_id_fkey" FOREIGN KEY ("soul_id") REFERENCES "souls"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "agents" ADD CONSTRAINT "agents_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "agents" ADD CONSTRAINT "agents_soul_id_fkey" FOREIGN KEY ("soul_id") REFERENCES "souls"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "agents" ADD CONSTRAINT "agents_parent_id_fkey" FOREIGN KEY ("parent_id") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "threads" ADD CONSTRAINT "threads_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "threads" ADD CONSTRAINT "threads_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "threads" ADD CONSTRAINT "threads_chat_id_fkey" FOREIGN KEY ("chat_id") REFERENCES "chats"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "turns" ADD CONSTRAINT "turns_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "turns" ADD CONSTRAINT "turns_thread_id_fkey" FOREIGN KEY ("thread_id") REFERENCES "threads"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "journal_entries" ADD CONSTRAINT "journal_entries_thread_id_fkey" FOREIGN KEY ("thread_id") REFERENCES "threads"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "model_calls" ADD CONSTRAINT "model_calls_turn_id_fkey" FOREIGN KEY ("turn_id") REFERENCES "turns"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "heartbeats" ADD CONSTRAINT "heartbeats_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "directives" ADD CONSTRAINT "directives_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "schedules" ADD CONSTRAINT "schedules_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_assigned_to_fkey" FOREIGN KEY ("assigned_to") REFERENCES "agents"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tasks" ADD CONSTRAINT "tasks_parent_task_id_fkey" FOREIGN KEY ("parent_task_id") REFERENCES "tasks"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "submissions" ADD CONSTRAINT "submissions_task_id_fkey" FOREIGN KEY ("task_id") REFERENCES "tasks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "requests" ADD CONSTRAINT "requests_task_id_fkey" FOREIGN KEY ("task_id") REFERENCES "tasks"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "deliveries" ADD CONSTRAINT "deliveries_message_id_fkey" FOREIGN KEY ("message_id") REFERENCES "messages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "conversation_members" ADD CONSTRAINT "conversation_members_conversation_id_fkey" FOREIGN KEY ("conversation_id") REFERENCES "conversations"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "conversation_members" ADD CONSTRAINT "conversation_members_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "teams" ADD CONSTRAINT "teams_org_id_fkey" FOREIGN KEY ("org_id") REFERENCES "orgs"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "teams" ADD CONSTRAINT "teams_parent_team_id_fkey" FOREIGN KEY ("parent_team_id") REFERENCES "teams"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "team_members" ADD CONSTRAINT "team_members_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "teams"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "team_members" ADD CONSTRAINT "team_members_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "agent_links" ADD CONSTRAINT "agent_links_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "agent_links" ADD CONSTRAINT "agent_links_target_id_fkey" FOREIGN KEY ("target_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_claims" ADD CONSTRAINT "file_claims_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "goals" ADD CONSTRAINT "goals_parent_goal_id_fkey" FOREIGN KEY ("parent_goal_id") REFERENCES "goals"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memory_blocks" ADD CONSTRAINT "memory_blocks_agent_id_fkey" FOREIGN KEY ("agent_id") REFERENCES "agents"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "relations" ADD CONSTRAINT "relations_from_id_fkey" FOREIGN KEY ("from_id") REFERENCES "entities"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "relations" ADD CONSTRAINT "relations_to_id_fkey" FOREIGN KEY ("to_id") REFERENCES "entities"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notes" ADD CONSTRAINT "notes_vault_id_fkey" FOREIGN KEY ("vault_id") REFERENCES "vaults"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "skipped_files" ADD CONSTRAINT "skipped_files_vault_id_fkey" FOREIGN KEY ("vault_id") REFERENCES "vaults"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "skill_files" ADD CONSTRAINT "skill_files_skill_id_fkey" FOREIGN KEY ("skill_id") REFERENCES "skills"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "passages" ADD CONSTRAINT "passages_memory_id_fkey" FOREIGN KEY ("memory_id") REFERENCES "memories"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "passages" ADD CONSTRAINT "passages_entity_id_fkey" FOREIGN KEY ("entity_id") REFERENCES "entities"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "passages" ADD CONSTRAINT "passages_note_id_fkey" FOREIGN KEY ("note_id") REFERENCES "notes"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "passages" ADD CONSTRAINT "passages_skill_id_fkey" FOREIGN KEY ("skill_id") REFERENCES "skills"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "passages" ADD CONSTRAINT "passages_task_id_fkey" FOREIGN KEY ("task_id") REFERENCES "tasks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "embeddings" ADD CONSTRAINT "embeddings_passage_id_fkey" FOREIGN KEY ("passage_id") REFERENCES "passages"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "petitions" ADD CONSTRAINT "petitions_soul_id_fkey" FOREIGN KEY ("soul_id") REFERENCES "souls"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "petitions" ADD CONSTRAINT "petitions_request_id_fkey" FOREIGN KEY ("request_id") REFERENCES "requests"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "channels" ADD CONSTRAINT "channels_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chats" ADD CONSTRAINT "chats_channel_id_fkey" FOREIGN KEY ("channel_id") REFERENCES "channels"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chats" ADD CONSTRAINT "chats_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chat_accounts" ADD CONSTRAINT "chat_accounts_channel_id_fkey" FOREIGN KEY ("channel_id") REFERENCES "channels"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chat_accounts" ADD CONSTRAINT "chat_accounts_token_id_fkey" FOREIGN KEY ("token_id") REFERENCES "tokens"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chat_inputs" ADD CONSTRAINT "chat_inputs_channel_id_fkey" FOREIGN KEY ("channel_id") REFERENCES "channels"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chat_outputs" ADD CONSTRAINT "chat_outputs_chat_id_fkey" FOREIGN KEY ("chat_id") REFERENCES "chats"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "mcp_grants" ADD CONSTRAINT "mcp_grants_server_id_fkey" FOREIGN KEY ("server_id") REFERENCES "mcp_servers"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Storage settings, which schema.prisma cannot express. A squash appends this file.

-- With a pending list, every term of every search would read that list whole.
ALTER INDEX "passages_terms_idx" SET (fastupdate = off);

-- Ranking reads the terms of thousands of rows, so they stay in the row, uncompressed.
ALTER TABLE "passages" SET (toast_tuple_target = 8000);
