import { _, N_ } from './i18n.js';

type Step = 'In review' | 'Done';
const STEPS = [N_('In review'), N_('Done')] as const;

export function show(saved: string): Step {
  const step = STEPS[STEPS.indexOf(saved as Step)];
  alert(_(step));
  localStorage.setItem('step', step);
  return step;
}
