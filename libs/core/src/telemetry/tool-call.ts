import { clip, type ToolCall, type ToolResult } from '@rookery/contracts';
import { durations, failSpan, inSpan } from '@rookery/platform';
import { isWait, type ToolRun, type Wait } from '../tools/run-tool.ts';
import { capturesContent } from './content.ts';

const duration = durations('rookery_tool_call_duration_seconds', 'Time of a tool call.');

/** Runs one tool call, as a span of the GenAI conventions and in the metrics. */
export function observedToolCall(
  { platform, toolbox }: ToolRun,
  call: ToolCall,
  run: () => Promise<ToolResult | Wait>,
): Promise<ToolResult | Wait> {
  // A name that the model made up is its own text, and there is no end to them.
  const found = toolbox.find(call.name);
  const tool = found?.spec.name ?? 'unknown';
  const attributes = {
    'gen_ai.operation.name': 'execute_tool',
    'gen_ai.tool.name': tool,
    'gen_ai.tool.call.id': call.id,
  };
  return inSpan(`execute_tool ${tool}`, { attributes }, async (span) => {
    const started = performance.now();
    const done = await run();
    if (isWait(done)) return done;

    const outcome = done.facts?.outcome_unknown ? 'unknown' : done.is_error ? 'error' : 'ok';
    duration(performance.now() - started, {
      tool: found && !found.capability ? 'tenant_defined' : tool,
      outcome,
    });
    if (outcome !== 'ok') failSpan(span, outcome === 'error' ? 'tool_error' : 'outcome_unknown');
    if (span.isRecording() && capturesContent(platform.config)) {
      span.setAttribute('gen_ai.tool.call.arguments', clip(call.arguments, 8000));
      span.setAttribute('gen_ai.tool.call.result', clip(done.content, 8000));
    }
    return done;
  });
}
