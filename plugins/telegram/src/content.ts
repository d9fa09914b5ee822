import type { IncomingFile } from '@rookery/plugin-sdk/channel';
import type { Message, MessageEntity, User } from 'grammy/types';

export interface Words {
  /** As Markdown, without the bot's name. */
  text: string;
  mentionsBot: boolean;
  /** Whose command it begins with. One that names no bot is everyone's. */
  command?: 'ours' | 'other';
}

/** The app takes links and code out of the text that was typed, and sends them beside it. */
export function wordsOf(message: Message, me: User): Words {
  const source = message.text ?? message.caption ?? '';
  const entities = message.entities ?? message.caption_entities ?? [];
  const words: Words = { text: '', mentionsBot: false };
  const isMe = (name: string): boolean => name.toLowerCase() === me.username?.toLowerCase();

  function rewrite(entity: MessageEntity, typed: string): string | undefined {
    switch (entity.type) {
      case 'mention':
      case 'text_mention': {
        const isOurs =
          entity.type === 'text_mention' ? entity.user.id === me.id : isMe(typed.slice(1));
        words.mentionsBot ||= isOurs;
        return isOurs ? '' : undefined;
      }
      case 'bot_command': {
        const [name, bot] = typed.split('@');
        const isOurs = bot === undefined || isMe(bot);
        words.mentionsBot ||= bot !== undefined && isOurs;
        if (!words.text.trim()) words.command = isOurs ? 'ours' : 'other';
        return isOurs ? name : undefined;
      }
      case 'text_link':
        return `[${typed}](${entity.url})`;
      case 'code':
        return `\`${typed}\``;
      case 'pre':
        return `\n\`\`\`${entity.language ?? ''}\n${typed}\n\`\`\`\n`;
      default:
        return undefined;
    }
  }

  let at = 0;
  for (const entity of entities.toSorted((a, b) => a.offset - b.offset)) {
    if (entity.offset < at) continue;
    words.text += source.slice(at, entity.offset);
    at = entity.offset;
    const written = rewrite(entity, source.slice(at, at + entity.length));
    if (written === undefined) continue;
    words.text += written;
    at += entity.length;
    if (written === '') at += /^[,:]? ?/.exec(source.slice(at))?.[0].length ?? 0;
  }
  return { ...words, text: (words.text + source.slice(at)).trim() };
}

const SOUND_ENDINGS = new Map(
  Object.entries({
    ...{ ogg: '.ogg', opus: '.ogg', mpeg: '.mp3', mp3: '.mp3', mp4: '.m4a', m4a: '.m4a' },
    ...{ wav: '.wav', flac: '.flac', webm: '.webm' },
  }),
);

/** A recording is transcribed by its ending, and a voice note may be MP3 or M4A as well as Ogg. */
function soundEnding(type = ''): string | undefined {
  return SOUND_ENDINGS.get(/^audio\/(?:x-)?(\w+)/.exec(type)?.[1] ?? '');
}

export function filesOf(message: Message): IncomingFile[] {
  const photo = message.photo?.toSorted((a, b) => a.width * a.height - b.width * b.height).at(-1);
  // An animation comes as a document too.
  const kinds = [
    [photo, 'photo', '.jpg'],
    [message.document, 'file', ''],
    [message.video ?? message.video_note ?? message.live_photo, 'video', '.mp4'],
    [message.audio, 'audio', '.mp3'],
    [message.voice, 'voice', '.ogg'],
  ] as const;
  return kinds.flatMap(([file, kind, ending]) => {
    if (!file) return [];
    const given = 'file_name' in file ? file.file_name : undefined;
    const sound = 'mime_type' in file ? soundEnding(file.mime_type) : undefined;
    const stem = given ?? `${kind}-${message.message_id}`;
    const lacking = given === undefined ? (sound ?? ending) : (sound ?? '');
    const name = /\.[a-z]\w{1,4}$/i.test(stem) ? stem : stem + lacking;
    return [{ name, size: file.file_size, ref: file.file_id }];
  });
}

const UNREADABLE = ['story', 'game', 'paid_media', 'invoice', 'giveaway', 'rich_message'] as const;

/** Stands for what is neither text nor a file. A notice, as of a new member, gives ''. */
export function noteOn(message: Message): string {
  const { sticker, venue, location, contact, poll, dice, checklist } = message;
  const note = (kind: string, ...facts: (string | number | undefined)[]): string => {
    const known = facts.filter((fact) => fact !== undefined).join(', ');
    return known ? `[${kind}: ${known}]` : `[${kind}]`;
  };
  if (sticker) return note('sticker', sticker.emoji);
  if (location) {
    return note('location', venue?.title, venue?.address, location.latitude, location.longitude);
  }
  if (contact) return note('contact', contact.first_name, contact.last_name, contact.phone_number);
  if (poll) return note('poll', poll.question, ...poll.options.map(({ text }) => text));
  if (dice) return note('dice', dice.emoji, dice.value);
  if (checklist)
    return note('checklist', checklist.title, ...checklist.tasks.map(({ text }) => text));
  const kind = UNREADABLE.find((one) => message[one]);
  return kind ? note(`${kind.replace('_', ' ')} that cannot be read here`) : '';
}
