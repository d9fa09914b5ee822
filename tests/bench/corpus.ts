const SYLLABLES = 'ba ko ri tu me na lo vi sa du fe gi ho ju pa re zo ki mu ta'.split(' ');
const FILLERS = 'the of and to in is for with that on'.split(' ');
const VOCABULARY = 50_000;

/** Made-up text whose words are as unevenly frequent as a language's: by Zipf's law. */
export class Corpus {
  private state: number;

  constructor(seed: number) {
    this.state = seed;
  }

  /** From 0 up to 1. */
  chance(): number {
    this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
    return this.state / 2 ** 32;
  }

  between(least: number, most: number): number {
    return least + Math.floor(this.chance() * (most - least + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)]!;
  }

  /** The ranks below 10 are the fillers'. The most frequent word is 1% of all others. */
  word(): string {
    let rank = Math.floor(10 * (VOCABULARY / 10) ** this.chance());
    let word = '';
    for (; rank > 0; rank = Math.floor(rank / SYLLABLES.length)) {
      word += SYLLABLES[rank % SYLLABLES.length];
    }
    return `${word}k`;
  }

  words(count: number): string[] {
    return Array.from({ length: count }, () => this.word());
  }

  /** With this many telling words, and fillers between them. */
  text(count: number): string {
    const words = this.words(count);
    return `${words.map((word) => (this.chance() < 0.5 ? `${this.pick(FILLERS)} ${word}` : word)).join(' ')}.`;
  }

  /** Has three to five words of the text, and one or two that it may lack. */
  questionOn(text: string): string {
    const telling = text.match(/\b[a-z]+k\b/g)!;
    const own = Array.from({ length: this.between(3, 5) }, () => this.pick(telling));
    return `What is the ${own.join(' ')} of ${this.words(this.between(1, 2)).join(' and ')}?`;
  }
}
