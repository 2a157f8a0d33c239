import { Alert, ConfirmInput, MultiSelect, ProgressBar, Select, StatusMessage, TextInput } from '@inkjs/ui';
import { Box, render, Static, Text, useApp } from 'ink';
import { type ReactNode, useState } from 'react';

const options = ['red', 'green', 'blue'].map((value) => ({ label: value, value }));

function Survey(): ReactNode {
  const { exit } = useApp();
  const [answers, setAnswers] = useState<string[]>([]);
  const [isSaved, setSaved] = useState(false);
  const answer = (value: unknown): void => setAnswers([...answers, String(value)]);
  const save = (): void => {
    setTimeout(() => {
      setSaved(true);
      exit();
    });
  };
  const questions = [
    <TextInput key="name" placeholder="Your name" onSubmit={answer} />,
    <Select key="one" options={options} onChange={answer} />,
    <MultiSelect key="many" options={options} onSubmit={answer} />,
    <ConfirmInput key="sure" onConfirm={save} onCancel={exit} />,
  ];
  return (
    <Box flexDirection="column" width={40}>
      <Static items={answers}>
        {(text) => (
          <StatusMessage key={text} variant="success">
            {text}
          </StatusMessage>
        )}
      </Static>
      <Text>Question {answers.length + 1}</Text>
      <ProgressBar value={answers.length * 25} />
      {isSaved ? <Alert variant="success">Saved</Alert> : questions[answers.length]}
    </Box>
  );
}

render(<Survey />);
