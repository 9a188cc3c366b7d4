export * from '../js/i18n.ts';
