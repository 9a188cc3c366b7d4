// What toolkits do with a text that a pattern cannot say. Each function gives undefined for a call that is not its own.
import type { Site } from '../arguments.ts';
import type { Context, Value } from '../context.ts';
import { fltkMethod } from './fltk.ts';
import { storeCall } from './gtk-stores.ts';
import { imguiCall } from './imgui.ts';
import { qtCall, qtMethod, showModels } from './qt.ts';

export function toolkitCall(site: Site, at: Context): Value | undefined {
  if (site.name.startsWith('gtk_')) return storeCall(site, at);
  if (site.name.startsWith('ImGui::')) return imguiCall(site, at);
  return at.linker.libraries.isUsed('qt') ? qtCall(site, at) : undefined;
}

/** `object` has the type whose method is called. */
export function toolkitMethod(object: Value, site: Site, at: Context): Value | undefined {
  const { libraries } = at.linker;
  if (libraries.isUsed('qt')) return qtMethod(object, site, at);
  return libraries.isUsed('fltk') ? fltkMethod(object, site, at) : undefined;
}

/** What a toolkit does with the results of the methods that a file overrides. */
export function lowerOverrides(at: Context): void {
  if (at.linker.libraries.isUsed('qt')) showModels(at);
}
