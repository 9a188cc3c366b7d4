import type { Library } from '../knowledge.ts';

/** Language models, spreadsheets and git, which are told things in words. */
export const services: Library = {
  data: [
    '.completions.create',
    'openai.responses.create',
    'anthropic.messages.create',
    '.messages.stream',
    '.generateContent*',
    '.getGenerativeModel',
    'generateText',
    'streamText',
    'generateObject',
    'streamObject',
    'SystemMessage',
    'HumanMessage',
    'AIMessage',
    '*PromptTemplate.*',
    'ollama.*',
    '.getSheetByName',
    '.getWorksheet',
    '.addWorksheet(1)',
    '.insertSheet(1)',
    '.getRange',
    '.book_append_sheet(3)',
    '.spreadsheets.*',
    '.spreadsheets.values.*',
    'git.*',
    'simple_git',
  ],
};
