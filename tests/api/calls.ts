import { ApiError, type Client } from '@rookery/client';
import { OPERATIONS, type Operation } from '@rookery/core';
import type { Json } from '../kit/scripted-model/index.ts';
import type { Input } from './cases.ts';

export function operationNamed(name: string): Operation {
  return OPERATIONS.find((operation) => operation.name === name)!;
}

/** Calls an operation by its name. The outcome is `done`, or the code of the error. */
export async function attempt(
  api: Client,
  name: string,
  input: Input,
): Promise<{ outcome: string; answer?: Json }> {
  const method = name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  try {
    return { outcome: 'done', answer: await api[method as 'listTasks'](input) };
  } catch (error) {
    if (error instanceof ApiError) return { outcome: error.code };
    throw error;
  }
}

/**
 * The arguments for `Tenant.http` that carry an input to an operation's route, whatever the input is. A text
 * that is not well formed is percent-encoded as the bytes that a careless encoder would send.
 */
export function requestFor(operation: string, input: Input): [route: string, body?: unknown] {
  const route = operationNamed(operation).route!.replace(' ', ' /api');
  const { ...rest } = input;
  const target = route.replace(/[:*](\w+)/g, (_, name: string) => {
    delete rest[name];
    return encode(input[name]);
  });
  if (operationNamed(operation).bytes === 'request')
    return [target, rest.content instanceof Uint8Array ? rest.content : String(rest.content)];
  if (/^(POST|PATCH|PUT)/.test(route)) return [target, rest];
  const query = Object.entries(rest).map(([name, value]) => `${encode(name)}=${encode(value)}`);
  return [`${target}?${query.join('&')}`];
}

function encode(value: unknown): string {
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  return [...text].map((c) => (c.isWellFormed() ? encodeURIComponent(c) : '%ED%A0%80')).join('');
}
