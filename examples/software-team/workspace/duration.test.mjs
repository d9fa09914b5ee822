import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatDuration, parseDuration } from './duration.mjs';

test('a duration is read as seconds', () => {
  assert.equal(parseDuration('45s'), 45);
  assert.equal(parseDuration('1h30m'), 5400);
});

test('seconds are written in the largest units', () => {
  assert.equal(formatDuration(0), '0s');
  assert.equal(formatDuration(3661), '1h1m1s');
});

test('what is no duration is refused', () => {
  for (const text of ['', '90', '1x', '30m1h'])
    assert.throws(() => parseDuration(text), RangeError);
  for (const seconds of [-1, 1.5, NaN]) assert.throws(() => formatDuration(seconds), RangeError);
});
