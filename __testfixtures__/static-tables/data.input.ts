type Step = 'In review' | 'Done';
const STEPS = ['In review', 'Done'] as const;

export function show(saved: string): Step {
  const step = STEPS[STEPS.indexOf(saved as Step)];
  alert(step);
  localStorage.setItem('step', step);
  return step;
}
