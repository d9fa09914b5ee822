import type { z } from 'zod';

export type Reply = [status: number, body: object | string, headers?: Record<string, string>];

/** A request, with its path below the service's address. */
export interface Asked {
  route: string;
  query: Record<string, string>;
  headers: Headers;
  /** Its JSON, or the fields of its form. */
  body: Record<string, unknown>;
}

export type Double = (asked: Asked, key: string) => Reply | Promise<Reply>;

/** Stands for an MP3, and tells who said what. */
export function speechOf(service: string, voice: string, text: string): Buffer {
  return Buffer.from(`ID3 ${service} ${voice}: ${text}`);
}

const CONTAINERS = { ogg: 'OggS', mp3: 'ID3', m4a: 'ftyp', webm: 'webm' };

/** Stands for a recording of these words. */
export function recordingOf(format: keyof typeof CONTAINERS, words: string): Buffer {
  return Buffer.from(`${CONTAINERS[format]} ${words}`);
}

export async function listenTo(file: File): Promise<{ format?: string; text: string }> {
  const [head, ...words] = (await file.text()).split(' ');
  const [format] = Object.entries(CONTAINERS).find(([, start]) => start === head) ?? [];
  return { format, text: words.join(' ') };
}

export function complaintOf({ issues: [issue] }: z.ZodError): string {
  return `${issue?.path.join('.')}: ${issue?.message}`;
}
