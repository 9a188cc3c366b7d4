import type { Config } from '../config/config.ts';

/** Which argument of a marker holds what, counted from 0. */
export interface MarkerShape {
  message: number;
  plural?: number;
  context?: number;
  domain?: number;
  /** Marks for extraction only, and returns its text. */
  deferred?: boolean;
  /** The message is `context|text`. */
  prefixed?: boolean;
}

const PLAIN: MarkerShape = { message: 0 };
const DEFERRED: MarkerShape = { message: 0, deferred: true };
const PLURAL: MarkerShape = { message: 0, plural: 1 };
const IN_CONTEXT: MarkerShape = { context: 0, message: 1 };
const IN_DOMAIN: MarkerShape = { domain: 0, message: 1 };
const PLURAL_IN_DOMAIN: MarkerShape = { domain: 0, message: 1, plural: 2 };
const IN_DOMAIN_AND_CONTEXT: MarkerShape = { domain: 0, context: 1, message: 2 };

const MARKERS: Record<string, MarkerShape> = {
  _: PLAIN,
  __: PLAIN,
  gettext: PLAIN,
  D_: PLAIN,
  L_: PLAIN,
  N_: DEFERRED,
  gettext_noop: DEFERRED,
  ngettext: PLURAL,
  P_: PLURAL,
  _n: PLURAL,
  C_: IN_CONTEXT,
  pgettext: IN_CONTEXT,
  i18n_pgettext: IN_CONTEXT,
  pgettext_expr: IN_CONTEXT,
  NC_: { ...IN_CONTEXT, deferred: true },
  Q_: { message: 0, prefixed: true },
  npgettext: { context: 0, message: 1, plural: 2 },
  dgettext: IN_DOMAIN,
  dcgettext: IN_DOMAIN,
  g_dgettext: IN_DOMAIN,
  g_dcgettext: IN_DOMAIN,
  dngettext: PLURAL_IN_DOMAIN,
  dcngettext: PLURAL_IN_DOMAIN,
  g_dngettext: PLURAL_IN_DOMAIN,
  dpgettext: IN_DOMAIN_AND_CONTEXT,
  g_dpgettext2: IN_DOMAIN_AND_CONTEXT,
  dnpgettext: { domain: 0, context: 1, message: 2, plural: 3 },
  $gettext: PLAIN,
  $ngettext: PLURAL,
  $pgettext: IN_CONTEXT,
  $npgettext: { context: 0, message: 1, plural: 2 },
  _x: { message: 0, context: 1 },
  _nx: { message: 0, plural: 1, context: 3 },
};

/** Every marker by name: the gettext family, GLib's, Vue's, WordPress's and the two that the configuration names. */
export function markersOf(config: Config): ReadonlyMap<string, MarkerShape> {
  return new Map([...Object.entries(MARKERS), [config.markers.translate, PLAIN], [config.markers.defer, DEFERRED]]);
}
