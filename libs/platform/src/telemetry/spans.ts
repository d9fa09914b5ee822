import {
  context,
  isSpanContextValid,
  propagation,
  ROOT_CONTEXT,
  SpanStatusCode,
  trace,
  type Context,
  type Span,
  type SpanOptions,
} from '@opentelemetry/api';

export { SpanKind, type Span } from '@opentelemetry/api';

// Until `startTelemetry` has been given somewhere to send spans, all of this does nothing.

export const tracer = trace.getTracer('rookery');

interface Options extends SpanOptions {
  /** The `traceparent` of a span in another process, or null for a new trace. By default, the active span. */
  parent?: string | null;
}

/** Runs `work` in a span. Of a failure it keeps only the kind, since a message may quote a prompt. */
export function inSpan<T>(
  name: string,
  { parent, ...options }: Options,
  work: (span: Span) => Promise<T>,
): Promise<T> {
  const above = parent === undefined ? context.active() : contextOf(parent);
  return tracer.startActiveSpan(name, options, above, async (span) => {
    try {
      return await work(span);
    } catch (error) {
      failSpan(span, error instanceof Error ? error.name : '_OTHER');
      throw error;
    } finally {
      span.end();
    }
  });
}

export function failSpan(span: Span, type: string): void {
  span.setAttribute('error.type', type).setStatus({ code: SpanStatusCode.ERROR });
}

/** The active span in the W3C form, to store with work or to send along with it. */
export function traceparent(): string | undefined {
  const carrier: { traceparent?: string } = {};
  propagation.inject(context.active(), carrier);
  return carrier.traceparent;
}

export function contextOf(parent: string | null | undefined): Context {
  return parent ? propagation.extract(ROOT_CONTEXT, { traceparent: parent }) : ROOT_CONTEXT;
}

export function linksTo(other: string | null): SpanOptions['links'] {
  const linked = trace.getSpanContext(contextOf(other));
  return linked && [{ context: linked }];
}

/** For a line of the log. */
export function traceIds(): { trace_id?: string; span_id?: string } {
  const active = trace.getActiveSpan()?.spanContext();
  return active && isSpanContextValid(active)
    ? { trace_id: active.traceId, span_id: active.spanId }
    : {};
}
