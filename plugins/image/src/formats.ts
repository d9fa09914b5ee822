import type { Images } from '@rookery/plugin-sdk';
import { wrongAnswer, type Account } from '@rookery/plugin-sdk/service';

/** Each with how its files begin, in hex. */
const FORMATS = [
  { mimeType: 'image/png', extension: '.png', start: /^89504e47/ },
  { mimeType: 'image/jpeg', extension: '.jpg', start: /^ffd8ff/ },
  { mimeType: 'image/webp', extension: '.webp', start: /^52494646.{8}57454250/ },
  { mimeType: 'image/gif', extension: '.gif', start: /^47494638/ },
];

/** By its bytes, since a compatible server may give another format than OpenAI does. */
export function decodeImage(account: Account, base64: string): Images['images'][number] {
  const buffer = Buffer.from(base64, 'base64');
  const format = FORMATS.find(({ start }) => start.test(buffer.toString('hex', 0, 12)));
  if (!format) throw wrongAnswer(account, 'images');
  return { buffer, mimeType: format.mimeType };
}

/** Whether models take it. Another plugin's provider may give any type, such as SVG. */
export function isViewable(mimeType: string): boolean {
  return FORMATS.some((format) => format.mimeType === mimeType);
}

export function extensionOf(mimeType: string): string {
  const known = FORMATS.find((format) => format.mimeType === mimeType);
  return known?.extension ?? `.${/^image\/(\w{1,8})/.exec(mimeType)?.[1] ?? 'bin'}`;
}
