import { expect, test } from 'vitest';
import { contrastRatio, formatRatio } from '../../../shared/color/contrast.ts';
import { colorDifference } from '../../../shared/color/difference.ts';
import { filterValues, simulate, VISIONS } from '../../../shared/color/vision.ts';

test.each(VISIONS)('%s leaves grays and alpha alone, and fills a 4 by 5 filter matrix', (vision) => {
  for (const gray of ['#000000', '#80808040', '#FFFFFF']) expect(simulate(gray, vision)).toBe(gray);
  expect(filterValues(vision).split(' ')).toHaveLength(20);
});

test('the matrices apply in linear RGB', () => {
  // Red is the first column of the matrix: 0.152286, 0.114503 and 0 in sRGB's encoding.
  expect(simulate('#FF0000', 'protanopia')).toBe('#6D5F00');
  expect(simulate('#FF0000', 'grayscale')).toBe('#7F7F7F');
});

test('CIEDE2000 runs from 0 to 100', () => {
  expect(colorDifference('#0B5FA5', '#0B5FA5')).toBe(0);
  expect(colorDifference('#000000', '#FFFFFF')).toBeCloseTo(100, 1);
});

test('#767676 is the lightest gray that passes AA on white, and a near miss does not read as a pass', () => {
  expect(formatRatio(contrastRatio('#767676', '#FFFFFF'))).toBe('4.5');
  expect(formatRatio(contrastRatio('#777777', '#FFFFFF'))).toBe('4.4');
  expect(contrastRatio('#000000', '#FFFFFF')).toBe(21);
});
