const SECONDS = { h: 3600, m: 60, s: 1 };

const UNITS = Object.keys(SECONDS);
const PATTERN = new RegExp(`^${UNITS.map((unit) => `(?:(\\d+)${unit})?`).join('')}$`);

/** The seconds in a text such as `1h30m`, whose units run from the largest to the smallest. */
export function parseDuration(text) {
  const match = text && PATTERN.exec(text);
  if (!match) throw new RangeError(`"${text}" is not a duration. Write one such as "1h30m".`);
  return UNITS.reduce((sum, unit, index) => sum + Number(match[index + 1] ?? 0) * SECONDS[unit], 0);
}

export function formatDuration(seconds) {
  if (!Number.isSafeInteger(seconds) || seconds < 0)
    throw new RangeError(`${seconds} is not a whole number of seconds from 0 up.`);
  let text = '';
  let left = seconds;
  for (const unit of UNITS) {
    const count = Math.floor(left / SECONDS[unit]);
    if (count > 0) text += count + unit;
    left %= SECONDS[unit];
  }
  return text || '0s';
}
