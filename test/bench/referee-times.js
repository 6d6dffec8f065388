import { execFileSync } from 'node:child_process';
import { reference } from './timed-search.js';

const REFEREE = `
import json, sys, timeit
sys.dont_write_bytecode = True
sys.path.insert(0, sys.argv[1])
from referee import judge
print(json.dumps([1000 * t for t in timeit.repeat(lambda: judge(*sys.argv[2:]), number=1, repeat=5)]))`;

/** Milliseconds for each of five judgements of a case's best-known line, the reading of its files included. */
export function refereeTimes(name) {
  const judged = ['referee', `cases/${name}.json`, `cases/best-known/${name}.xml`].map(reference);
  return JSON.parse(execFileSync('/usr/bin/python3', ['-c', REFEREE, ...judged]));
}
