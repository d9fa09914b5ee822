/** The next item takes this one's place, and the second half of a double click must not decide it. */
export const isRepeat = (event: { detail: number }): boolean => event.detail > 1;
