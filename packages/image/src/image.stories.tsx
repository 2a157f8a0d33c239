import { Box, Text } from 'inkpaw';
import type { Meta, StoryObj } from 'inkpaw-storybook';
import { Image } from './image.tsx';

/** A sun setting over the sea, with clear corners. */
function sunset(width: number, height: number) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const depth = y / height;
      const isSun = depth < 0.65 && Math.hypot(x - width / 2, y - height * 0.55) < height * 0.3;
      const sky = [70 + 280 * depth, 50 + 130 * depth, 140 - 70 * depth];
      const sea = [30, 140 - 90 * depth, 210 - 100 * depth];
      const isCorner = Math.min(x, width - 1 - x) + Math.min(y, height - 1 - y) < height / 8;
      data.set(
        [...(isSun ? [255, 220, 110] : depth < 0.65 ? sky : sea), isCorner ? 0 : 255],
        (y * width + x) * 4,
      );
    }
  }
  return { width, height, data };
}

const SUNSET = sunset(192, 96);
const FITS = ['contain', 'cover', 'fill'] as const;

export default {
  title: 'Image/Image',
  component: Image,
  args: { width: 24, height: 6, fit: 'contain', alt: 'A sunset' },
  argTypes: {
    width: { control: { type: 'range', min: 2, max: 44 } },
    height: { control: { type: 'range', min: 1, max: 8 } },
    fit: { control: 'select', options: FITS },
  },
  render: (args) => <Image {...args} source={SUNSET} />,
  parameters: { columns: 44, rows: 8 },
} satisfies Meta<typeof Image>;

type Story = StoryObj<typeof Image>;

export const Default: Story = {};

export const Fit: Story = {
  render: ({ alt }) => (
    <Box columnGap={2}>
      {FITS.map((fit) => (
        <Box key={fit} flexDirection="column" alignItems="center">
          <Image source={SUNSET} width={10} height={5} fit={fit} alt={alt} />
          <Text>{fit}</Text>
        </Box>
      ))}
    </Box>
  ),
};

export const Missing: Story = { render: (args) => <Image {...args} source="sunset.png" /> };
