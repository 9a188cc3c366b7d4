import type { Library } from '../knowledge.ts';

/** Node, and the usual packages of command-line programs: commander, yargs, inquirer, prompts, clack and ora. */
export const commandLine: Library = {
  displays: [
    'process.stdout.write(1)', 'process.stderr.write(1)', '.question(1)', '.setPrompt(1)', '.description(1)', '.summary(1)',
    '.option(2,2.describe,2.description,2.desc)', '.requiredOption(2)', '.argument(2)', '.helpOption(2)', '.addHelpText(2)',
    '.command(2)', '.positional(2.describe,2.description)', '.usage(1)', '.epilog(1)', '.epilogue(1)', '.example(2)',
    '.demandCommand(2)', 'yargs.describe(2)', 'program.error(1)', 'inquirer_prompts.*(1.message)',
    'clack_prompts.*(1,1.message,1.placeholder)', 'prompts(1.message)', 'ora(1,1.text)', 'spinner.*(1)', 'spinner.text=',
  ],
  data: [
    '.option(1,3)', '.requiredOption(1,3)', '.argument(1,3)', '.command(1)', '.alias', '.example(1)', '.helpOption(1)',
    '.addHelpText(1)', 'fs.*', 'fs_extra.*', 'path.*', 'child_process.*', 'crypto.*', 'Buffer.*', '*hash.update', '*hmac.update', 'zlib.*',
    'http.*', 'https.*', 'execa', 'process.env.*=',
    'process.title=', '.setHeader', '.writeHead', '.query', '.execute', '.prepare', 'axios', 'axios.*', 'res.json', 'res.send',
    'res.end', 'res.redirect', '.socket.send', 'socket.send', 'ws.send',
  ],
};
