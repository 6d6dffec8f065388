import { Option, type Command } from 'commander';
import { DEFAULT_PRESET } from '../../shared/rules/presets';
import { EFFORTS, METHODS } from '../../shared/search/request/search';
import { givenPath, lineEnd, wholeNumber } from './arguments';
import { addOperationFlags } from './operation-flags';
import { addRiverFlags } from './river-flags';
import { addShapeFlags } from './shape-flags';
import { addSourceFlags } from './terrain-options';

/** The flags of `projectOf`, which override a case. */
export function addCaseFlags(command: Command): Command {
  command
    .option('--dem <file...>', 'elevation files that form one surface')
    .option('--from <x,y[,z]>', 'the start, in metres; on the ground if no level is given', lineEnd)
    .option('--to <x,y[,z]>', 'the end', lineEnd)
    .option(
      '--crs <system>',
      "the system of the ends and the line; by default the terrain's own, or its UTM zone",
    )
    .option(
      '--rules <preset>',
      `a preset from "zeroline rules", or a .json rule file; ${DEFAULT_PRESET} by default`,
    )
    .addOption(
      new Option('--costs <model>', 'the cost model; quantities by default').choices(['quantities', 'bell']),
    )
    .option('--avoid <file>', 'polygons that the line may not enter')
    .option('--no-detect-water', 'do not take flat hollows for lakes');
  return addSourceFlags(addOperationFlags(addShapeFlags(addRiverFlags(command))));
}

export function addRunFlags(
  command: Command,
  files = 'alignment.xml, alignment.dxf, project.zeroline and summary.json',
): Command {
  return command
    .requiredOption('--out <dir>', `the folder for ${files}`, givenPath)
    .addOption(new Option('--effort <effort>', 'how long to search; normal by default').choices(EFFORTS))
    .option('--seed <n>', 'the same seed gives the same line; 1 by default', wholeNumber(0, 2 ** 32 - 1))
    .option('--threads <n>', 'all cores by default; the line does not depend on it', wholeNumber(1, 256))
    .option('--json', 'print the summary as JSON');
}

export function addMethodFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--method <method>', "corridor (the default), or the paper's midpoint").choices(METHODS),
    )
    .option('--alternatives <n>', 'the most different lines to give; 1 by default', wholeNumber(1, 20));
}
