import { withFullScreen } from 'fullscreen-ink';
import { useApp } from 'ink';
import { Form } from 'ink-form';
import type { ReactNode } from 'react';

const form = {
  title: 'Account',
  sections: [{ title: 'Person', fields: [{ type: 'string', name: 'name', label: 'Your name' }] }],
};
let answers: object | undefined;

function Account(): ReactNode {
  const { exit } = useApp();
  const submit = (value: object): void => {
    answers = value;
    exit();
  };
  return <Form form={form} onSubmit={submit} />;
}

const app = withFullScreen(<Account />);
await app.start();
await app.waitUntilExit();
console.log(JSON.stringify(answers));
