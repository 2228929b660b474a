// A second process for the safety tests. It prints a line for each write once the library has acknowledged it.
import { writeSync } from 'node:fs';
import { openLibrary } from '../../../electron/library/index.ts';

const [file, name, first, rounds] = process.argv.slice(2);
const library = openLibrary(file);
const themeFor = (name, step) => ({
  format: 1,
  name,
  color: { primary: `#${step.toString(16).padStart(6, '0').toUpperCase()}` },
});
const { id } = library.findByName(name) ?? library.createTheme(themeFor(name, 0)).summary;

for (let step = Number(first); step < Number(first) + Number(rounds); step++) {
  const { revision } = library.openTheme(id);
  library.saveDraft(id, themeFor(name, step), revision);
  writeSync(1, `draft ${step}\n`);
  writeSync(1, `version ${step} ${library.saveVersion(id, { message: `${step}` })}\n`);
  library.addTheme(themeFor('Shared', step), { message: `${step}` });
}
library.close();
