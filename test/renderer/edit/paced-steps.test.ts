import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { PacedSteps } from '../../../renderer/edit/paced-steps';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Moves are numbers. A negative one is refused, and a verdict takes so many milliseconds. */
function dragWith(verdictMs) {
  const [taken, judged, shown] = [[], [], []];
  const steps = new PacedSteps({
    take: (move) => (taken.push(move), move < 0 ? undefined : move),
    judge: (step) => (judged.push(step), new Promise((done) => setTimeout(done, verdictMs, 100 * step))),
    show: (verdict, step) => shown.push([verdict, step]),
  });
  async function move(...moves) {
    for (const each of moves) {
      steps.offer(each);
      await vi.advanceTimersByTimeAsync(10);
    }
  }
  return { steps, move, taken, judged, shown };
}

test('the first move is taken at once, and of those that come during its verdict only the last', async () => {
  const { move, taken, shown } = dragWith(35);
  await move(1, 2, 3);
  expect(taken).toEqual([1]);
  await vi.runAllTimersAsync();
  expect(taken).toEqual([1, 3]);
  expect(shown).toEqual([
    [100, 1],
    [300, 3],
  ]);
});

test('the handles do not wait for a slow verdict, and the last place is judged after it', async () => {
  const { move, taken, judged } = dragWith(1000);
  await move(1, 2, 3);
  await vi.advanceTimersByTimeAsync(60);
  await move(4);
  await vi.advanceTimersByTimeAsync(60);
  expect([taken, judged]).toEqual([[1, 3, 4], [1]]);
  await vi.runAllTimersAsync();
  expect(judged).toEqual([1, 4]);
});

test('a refused move is not judged, nor an older one in its place', async () => {
  const { move, judged } = dragWith(1000);
  await move(1, 2);
  await vi.advanceTimersByTimeAsync(60);
  await move(-3);
  await vi.runAllTimersAsync();
  await move(4);
  expect(judged).toEqual([1, 4]);
});

test('a drop takes the last move, and nothing is shown after it', async () => {
  const { steps, move, taken, judged, shown } = dragWith(35);
  await move(1, 2);
  steps.catchUp();
  steps.end();
  await vi.runAllTimersAsync();
  expect([taken, judged, shown]).toEqual([[1, 2], [1], []]);
});

test('an abandoned drag takes no move that was waiting', async () => {
  const { steps, move, taken } = dragWith(1000);
  await move(1, 2);
  steps.end();
  await vi.runAllTimersAsync();
  expect(taken).toEqual([1]);
});
