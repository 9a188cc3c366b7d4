// In Dear ImGui a label is the id of its widget, or what follows ## in it is a part of that id.
import { oneOf } from '../../../../base/regexps.ts';
import { FINDERS, LABELLED } from '../../../../libraries/c/imgui.ts';
import { roleOfArgument } from '../../../../libraries/knowledge.ts';
import { argumentValues, type Site } from '../arguments.ts';
import { copy, NOTHING, pin, use, type Context, type Value } from '../context.ts';
import { sharedPlace } from './shared-places.ts';

const TAKES_LABEL = oneOf(LABELLED.replaceAll('*', String.raw`\w*`));
const FINDS_BY_LABEL = oneOf(FINDERS);

export function imguiCall(site: Site, at: Context): Value | undefined {
  const bare = site.name.slice('ImGui::'.length);
  const isFinder = FINDS_BY_LABEL.test(bare);
  if (site.given.length === 0 || !(isFinder || TAKES_LABEL.test(bare))) return undefined;
  const name = `${site.name}()`;
  const { roles } = at.linker.libraries.ofCall(site.name);
  const values = argumentValues(site, {}, at);
  values.forEach((value, index) => use(value, roleOfArgument(roles, index) ?? 'data', name, site.given[index], at));
  const [label] = values;
  // Only OpenPopup() with the same label opens it.
  if (bare === 'BeginPopupModal') use(label, 'compared', `${name}, as the id of the popup`, site.given[0], at);
  for (const text of label.texts ?? []) {
    const id = sharedPlace(`ImGui ${text.message}`, at);
    if (isFinder) use({ place: id }, 'compared', name, site.given[0], at);
    else copy({ place: text.place }, id, at);
    if (text.message.startsWith('##')) text.isMarked = true;
    else if (text.message.includes('##')) pin({ ...label, texts: [text] }, 'ends in an id, which has to stay as it is');
  }
  return NOTHING;
}
