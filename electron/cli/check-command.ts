import type { Command } from 'commander';
import { problemForLine } from '../../shared/document/resolve-problem';
import { evaluate } from '../../shared/evaluation/evaluation';
import { summarize } from '../../shared/evaluation/summary';
import { LANDXML_NAME } from '../../shared/exchange/landxml/read-landxml';
import { examples } from './arguments';
import { CommandError } from './command-error';
import { importLine, openCaseForLine } from './imported-line';
import { tellStrayEdits } from './open-aloud';
import { addOperationFlags, type OperationOptions } from './operation-flags';
import { EXIT, printJson, printSummary } from './report';
import { addRiverFlags, type RiverOptions } from './river-flags';

async function check(
  caseFile: string,
  lineFile: string,
  options: { json?: true; name?: string } & RiverOptions & OperationOptions,
): Promise<void> {
  if (LANDXML_NAME.test(caseFile) && !LANDXML_NAME.test(lineFile))
    throw new CommandError(`${caseFile} is a line, not a case: name the case first, and then the line.`);
  const line = await importLine(lineFile, options.name);
  const { project, ground } = await openCaseForLine(caseFile, line, options);
  const problem = problemForLine(project, ground, line.alignment);
  tellStrayEdits(problem);
  const summary = summarize(evaluate(line.alignment, problem, ground), problem);
  if (options.json) printJson({ name: line.name, ...summary });
  else printSummary(summary);
  if (summary.violations.length > 0) process.exitCode = EXIT.illegal;
}

export function addCheckCommand(program: Command): void {
  addOperationFlags(addRiverFlags(program.command('check')))
    .description('give the cost and the violations of any LandXML line')
    .argument('<case>', 'a case or project file, for the terrain, rules and prices')
    .argument('<alignment>', 'a LandXML file')
    .option('--name <name>', 'which alignment of the file; the first by default')
    .option('--json', 'print the summary as JSON')
    .addHelpText(
      'after',
      examples(
        'check case.json result/alignment.xml',
        'check albula.zeroline survey.xml --name "Track 1" --json',
      ),
    )
    .action(check);
}
