/** Makes a function that starts each step only when the one before has ended, well or badly. */
export function inTurn(): <Result>(step: () => Promise<Result>) => Promise<Result> {
  let turn: Promise<unknown> = Promise.resolve();
  return (step) => {
    const done = turn.then(step);
    turn = done.catch(() => undefined);
    return done;
  };
}
