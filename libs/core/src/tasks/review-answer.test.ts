import { verdictIn } from './review-answer.ts';

test.each([
  ['APPROVED', 'passed'],
  ['\r\n## **Approved.** All sources hold.\r\n', 'passed'],
  ['I ran the tests.\n\n**Verdict:** APPROVED', 'passed'],
  ['REJECTED: it says "APPROVED" and is not.', 'failed'],
  ['The claim reads:\nAPPROVED\nwhich I doubt.', undefined],
  ['APPROVED\nOn a second look:\nREJECTED', undefined],
  ['APPROVED. No issues found.', 'passed'],
  ['Approved: no. The tests fail.', undefined],
  ['APPROVED, if you add tests.', undefined],
  ['I cannot agree with its last line:\n> APPROVED', undefined],
  ['Not approved.', undefined],
  ['Approved if you add tests.', undefined],
  ['APPROVED or REJECTED? I cannot tell.', undefined],
  ['', undefined],
])('the reply %j gives %s', (reply, verdict) => {
  expect(verdictIn(reply)).toBe(verdict);
});
