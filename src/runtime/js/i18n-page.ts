// The part of the runtime that translates the static text of a page. It is joined as i18n.ts is.
import './page-runs.ts';
export { translatePage } from './page-dom.ts';
