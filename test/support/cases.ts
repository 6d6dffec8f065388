import { parseProject } from '../../shared/document/project';
import { problemForLine } from '../../shared/document/resolve-problem';
import { evaluate } from '../../shared/evaluation/evaluation';
import { groundFrom } from './problems';

/** A case as a user writes it, with no rules and no rivers but for what is given. */
export function caseOf(written) {
  return parseProject(structuredClone({ rules: {}, rivers: false, ...written }), 'case.json');
}

/** A line under a written case, on ground given by a formula. */
export function judgedUnder(written, heightAt, alignment, surroundings) {
  const ground = { ...groundFrom(heightAt), surroundings };
  const problem = problemForLine(caseOf(written), ground, alignment);
  return { ground, problem, ...evaluate(alignment, problem, ground) };
}
