/** Distinct, well-spread colors, the same in every run. */
export const brandColor = (index) =>
  `#${((index * 2654435761 + 0x0b5fa5) % 0x1000000).toString(16).padStart(6, '0')}`;

/** Theme files by their names. */
export const brandFiles = (amount) =>
  Object.fromEntries(
    Array.from({ length: amount }, (_, index) => [
      `${index}.json`,
      { format: 1, name: `Brand ${index}`, color: { primary: brandColor(index) } },
    ]),
  );
