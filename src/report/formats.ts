export const FORMATS = ['text', 'diff', 'json', 'markdown', 'sarif', 'github', 'html'] as const;
export type Format = (typeof FORMATS)[number];
