import { DecisionStore } from '../../src/changes/decisions/store.ts';
import { openProject } from '../../src/config/project.ts';
import { paint } from '../../src/review/lines.ts';
import { Reviewer } from '../../src/review/reviewer.ts';
import { Session } from '../../src/review/session.ts';
import { scanProject } from '../../src/scan/scan.ts';

/** A reviewer on its first screen, with no terminal. */
export async function open(project) {
  const opened = openProject(project.root);
  const session = new Session(await scanProject(opened, [project.root]), new DecisionStore(opened));
  const reviewer = new Reviewer(session);
  const screen = (width = 79, height = 24) =>
    reviewer
      .draw({ width, height })
      .map((line) => paint(line, false))
      .join('\n');
  return {
    session,
    reviewer,
    screen,
    press(keys) {
      for (const key of keys.split(' ')) reviewer.press(key);
      return screen();
    },
    filter(text) {
      reviewer.press('/');
      reviewer.answer(text);
      return screen();
    },
    goTo(message) {
      while (session.current.entries[0].message !== message) reviewer.press('s');
      return screen();
    },
  };
}
