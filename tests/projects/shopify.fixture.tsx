import * as ui from '@shopify/cli-kit/node/ui';

const choices = ['apple', 'banana', 'cherry'].map((value) => ({ label: value, value }));

const name = await ui.renderTextPrompt({ message: 'App name' });
const fruit = await ui.renderSelectPrompt({ message: 'Fruit', choices });
const found = await ui.renderAutocompletePrompt({ message: 'Search', choices });
const isSure = await ui.renderConfirmationPrompt({ message: 'Deploy?' });
ui.renderSuccess({ headline: 'Done.', body: [name, fruit, found, isSure].join(', ') });
