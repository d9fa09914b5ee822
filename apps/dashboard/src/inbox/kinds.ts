import type { InboxRequest } from '@rookery/client';
import {
  ClipboardCheck,
  GitCompareArrows,
  GitFork,
  Info,
  KeyRound,
  Lightbulb,
  MessageCircleQuestionMark,
  Plug,
  ScrollText,
  Wallet,
  Wrench,
  type LucideIcon,
} from 'lucide-react';
import type { Tone } from '../ui/badge.tsx';

interface Kind {
  noun: string;
  icon: LucideIcon;
  tone: Tone;
  /** The labels of its two answers, and what each has done. */
  yes?: [label: string, done: string];
  no?: [label: string, done: string];
  /** The label of the text that goes to the agent. Without one, nobody would read it. */
  text?: string;
  /** The label of the yes once there is text, where the text is sent in its place. */
  yesWithText?: string;
}

const DISMISS: [string, string] = ['Dismiss', 'Dismissed.'];

export const KINDS: Record<InboxRequest['kind'], Kind> = {
  review: {
    ...{ noun: 'Review', icon: ClipboardCheck, tone: 'accent' },
    yes: ['Approve', 'The work is accepted.'],
    no: ['Request changes', 'The work is back with its agent.'],
    text: 'Feedback',
  },
  plan: {
    ...{ noun: 'Plan', icon: GitFork, tone: 'info' },
    yes: ['Approve', 'The plan is released.'],
    no: ['Request changes', 'The plan is sent back.'],
    text: 'Feedback',
  },
  question: {
    ...{ noun: 'Question', icon: MessageCircleQuestionMark, tone: 'warn' },
    yes: ['Answer and resume', 'The task goes on.'],
    no: ['Fail the task', 'The task has failed.'],
    text: 'Your answer',
  },
  user_question: {
    ...{ noun: 'Question to you', icon: MessageCircleQuestionMark, tone: 'info' },
    yes: ['Answer yes', 'Your answer is sent.'],
    no: ['Answer no', 'Your answer is sent.'],
    text: 'Your answer',
    yesWithText: 'Send the answer',
  },
  tool_approval: {
    ...{ noun: 'Tool call', icon: Wrench, tone: 'warn' },
    yes: ['Allow', 'The call is allowed.'],
    no: ['Refuse', 'The call is refused.'],
    text: 'Reason',
  },
  proposal: {
    ...{ noun: 'Proposal', icon: Lightbulb, tone: 'good' },
    yes: ['Approve', 'The agent goes ahead.'],
    no: ['Decline', 'The proposal is declined.'],
    text: 'Your answer',
  },
  petition: {
    ...{ noun: 'Petition', icon: ScrollText, tone: 'accent' },
    yes: ['Approve', 'The soul has a new version.'],
    no: ['Reject', 'The petition is rejected.'],
    text: 'Your reason',
  },
  soul_conflict: { noun: 'Soul conflict', icon: GitCompareArrows, tone: 'warn' },
  budget: { noun: 'Budget', icon: Wallet, tone: 'bad', no: DISMISS },
  provider: {
    ...{ noun: 'Provider', icon: Plug, tone: 'bad' },
    yes: ['Try again now', 'The provider is tried again.'],
    no: DISMISS,
  },
  notice: { noun: 'Notice', icon: Info, tone: 'plain', yes: DISMISS },
  pairing: {
    noun: 'Pairing',
    icon: KeyRound,
    tone: 'plain',
    no: ['Refuse', 'The code is refused.'],
  },
};
