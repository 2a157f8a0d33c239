import { mount } from 'inkpaw/testing';
import { expect, test } from 'vitest';
import { screen } from '../../../../tests/support/screen.ts';
import { ProgressBar } from './progress-bar.tsx';

test('it fills in proportion, and says 100% only when done', async () => {
  const app = await mount(
    [0, 29, 99.9, 250, Number.NaN].map((value) => <ProgressBar key={value} value={value} width={15} />),
  );
  expect(app.text()).toBe(screen`
    ──────────   0%
    ━━━───────  29%
    ━━━━━━━━━━  99%
    ━━━━━━━━━━ 100%
    ──────────   0%`);
});

test('without a value it sweeps', async () => {
  const app = await mount(<ProgressBar width={12} />);
  expect(app.text()).toBe('━━━─────────');
  await app.advanceTime(1200);
  expect(app.text()).toBe('─────────━━━');
});

test('it speaks its label and amount', async () => {
  const bar = <ProgressBar label="Files" value={3} max={8} format={(done, all) => `${done} of ${all}`} />;
  const app = await mount(bar, { isScreenReaderEnabled: true });
  expect(app.text()).toBe('progressbar: Files 3 of 8');
});
