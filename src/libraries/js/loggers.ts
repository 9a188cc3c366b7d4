import type { Library } from '../knowledge.ts';

/** Loggers, analytics, error trackers and test frameworks. */
export const loggers: Library = {
  logs: [
    'console.*', 'logger.*', '.logger.*', 'log.*', '.log.*', 'winston.*', 'pino.*', 'debug', 'debug.*', 'Sentry.*', 'Bugsnag.*',
    'Rollbar.*', 'assert', 'assert.*', 'invariant', 'warning', 'deprecated', 'deprecate', 'util.deprecate', 'describe(1)', 'it(1)', 'test(1)',
    'suite(1)', 'expect', 'QUnit.*', 'cy.*',
  ],
  data: [
    'analytics.*', '.analytics.*', 'mixpanel.*', 'amplitude.*', 'posthog.*', 'gtag', 'ga', 'fbq', 'plausible', '_paq.push', '_gaq.push',
    'dataLayer.push', '.track', '.trackEvent', '.logEvent',
  ],
};
