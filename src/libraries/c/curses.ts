// curses, with its menu library.
import { patterns, type CLibrary } from './library.ts';

export const curses: CLibrary = {
  displays: patterns(`
    printw wprintw(2...) mvprintw(3...) mvwprintw(4...) vwprintw(2...) vw_printw(2...)
    addstr waddstr(2) mvaddstr(3) mvwaddstr(4) insstr winsstr(2) mvinsstr(3) mvwinsstr(4) new_item
  `),
  data: patterns('newterm setupterm tparm tputs putp define_key key_defined'),
  formats: patterns('printw(1) wprintw(2) mvprintw(3) mvwprintw(4)'),
  writers: {
    addnstr: { text: 1, count: [2], stops: true },
    waddnstr: { text: 2, count: [3], stops: true },
    mvaddnstr: { text: 3, count: [4], stops: true },
    mvwaddnstr: { text: 4, count: [5], stops: true },
  },
};
