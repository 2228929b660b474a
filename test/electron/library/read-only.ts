// Edits a library while it is read-only and after, and prints what happened. Permissions do not bind root.
import { chmodSync, chownSync } from 'node:fs';
import path from 'node:path';
import { openLibrary } from '../../../electron/library/index.ts';

const NOBODY = 65534;
const file = process.argv[2];
const folder = path.dirname(file);
const first = openLibrary(file);
const { summary, draft, revision } = first.createTheme({
  format: 1,
  name: 'Harbor',
  color: { primary: '#111111' },
});
first.close();
if (process.getuid() === 0) {
  for (const place of [folder, file]) chownSync(place, NOBODY, NOBODY);
  process.setuid(NOBODY);
}
const permit = (mode) => [folder, file].forEach((place) => chmodSync(place, mode));
const edit = () => library.saveDraft(summary.id, { ...draft, color: { primary: '#222222' } }, revision);

permit(0o555);
const library = openLibrary(file);
console.log(library.openTheme(summary.id).draft.color.primary);
try {
  edit();
} catch (error) {
  console.log(error.reason);
}
permit(0o755);
edit();
library.close();
