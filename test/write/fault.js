// Preloaded into the command: makes the file operation number FAULT_STEP go wrong in the way that FAULT names.
// FAULT_AMONG=moves counts only the renames that put a source in its place.
import fs from 'node:fs';

const { FAULT: fault, FAULT_STEP: faultyStep, FAULT_AMONG: operations } = process.env;
const NEEDS_SPACE = ['writeFileSync', 'mkdirSync', 'renameSync'];
let step = 0;
let depth = 0;

for (const name of [...NEEDS_SPACE, 'chmodSync', 'unlinkSync', 'rmSync', 'rmdirSync']) {
  const operation = fs[name];
  fs[name] = (...args) => {
    const isChosen = !operations || (operations === 'moves' && name === 'renameSync' && args[1].endsWith('.js'));
    const counts = depth === 0 && isChosen && (fault.startsWith('SIG') || NEEDS_SPACE.includes(name));
    if (counts) step++;
    const isDue =
      step === Number(faultyStep) ||
      (fault === 'stays-full' && step > Number(faultyStep) && name === 'writeFileSync' && args[1].length > 0);
    if (counts && isDue) {
      if (name === 'writeFileSync') operation(args[0], args[1].slice(0, args[1].length >> 1));
      fs.writeSync(2, 'fault injected\n');
      if (fault.startsWith('SIG')) process.kill(process.pid, fault);
      else throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' });
    }
    depth++;
    try {
      return operation(...args);
    } finally {
      depth--;
    }
  };
}
