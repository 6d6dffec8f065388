#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { InputError } from '../../shared/text/input-error';
import { examples } from './arguments';
import { EXIT, tell } from './report';

/** The names of each module's commands, in the order of the help. */
const COMMANDS: [names: string[], load: () => Promise<(program: Command) => void>][] = [
  [['open'], async () => (await import('./open-command')).addOpenCommand],
  [['demo'], async () => (await import('./optimize-command')).addDemoCommand],
  [
    ['optimize', 'repair', 'round', 'fit'],
    async () => (await import('./optimize-command')).addOptimizeCommands,
  ],
  [['sweep'], async () => (await import('./sweep-command')).addSweepCommand],
  [['front'], async () => (await import('./front-command')).addFrontCommand],
  [['run'], async () => (await import('./run-command')).addRunCommand],
  [['check'], async () => (await import('./check-command')).addCheckCommand],
  [['export'], async () => (await import('./export-command')).addExportCommand],
  [['rules'], async () => (await import('./rules-command')).addRulesCommand],
  [['terrain'], async () => (await import('./terrain-command')).addTerrainCommand],
];

const program = new Command('zeroline')
  .description(description)
  .version(version)
  .exitOverride()
  .addHelpText(
    'after',
    examples(
      'demo --out demo',
      'open demo/project.zeroline',
      'optimize case.json --out result',
      'help optimize',
    ),
  )
  .addHelpText('after', '\nExit codes: 0 success; 1 the line breaks a rule, or none was found; 2 bad input.');

// Loading them all takes a fifth of a second, which only the general help needs.
const named = COMMANDS.filter(([names]) => names.includes(process.argv[2] ?? ''));
for (const [, load] of named.length > 0 ? named : COMMANDS) (await load())(program);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

function reportFault(error: unknown): void {
  const cause = error instanceof Error ? error.message : String(error);
  if (process.env.ZEROLINE_DEBUG) console.error(error);
  else tell(`Zeroline has a fault, which ZEROLINE_DEBUG=1 shows in full: ${cause}`);
  process.exitCode = EXIT.fault;
}

// Node's own code for this is 1, which a script would take for a line that breaks a rule.
process.on('uncaughtException', (error) => {
  reportFault(error);
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  } else if (error instanceof InputError) {
    tell(error.message);
    process.exitCode = EXIT.badInput;
  } else {
    reportFault(error);
  }
}
