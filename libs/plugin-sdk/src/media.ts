import type { Awaitable } from './context.ts';

interface Provider {
  id: string;
  label?: string;
  /** One that is not is passed over. The default is yes. */
  isConfigured?(context: { config: object }): Awaitable<boolean>;
}

export interface SpeechRequest {
  text: string;
  voice?: string;
  signal: AbortSignal;
}

export interface Speech {
  audioBuffer: Uint8Array;
  /** Such as ".mp3". */
  fileExtension: string;
}

export interface SpeechProvider extends Provider {
  synthesize(request: SpeechRequest): Promise<Speech>;
}

export interface TranscriptionProvider extends Provider {
  transcribeAudio(request: {
    buffer: Uint8Array;
    fileName: string;
    mime: string;
    signal: AbortSignal;
  }): Promise<{ text: string }>;
}

export interface ImageRequest {
  prompt: string;
  count?: number;
  /** Such as "1024x1024". */
  size?: string;
  signal: AbortSignal;
}

export interface Images {
  images: { buffer: Uint8Array; mimeType: string }[];
}

export interface ImageProvider extends Provider {
  generateImage(request: ImageRequest): Promise<Images>;
}
