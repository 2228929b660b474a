import { deflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { edit, names, open, theme } from './support.ts';

describe('themes', () => {
  it('keeps drafts, versions and settings across a reopening', () => {
    const first = open();
    const { id } = first.createTheme(theme('Harbor')).summary;
    first.saveVersion(id, { message: 'First', label: 'Spring' });
    edit(first, id, { primary: '#FF0000' });
    first.setSetting('bounds', { width: 900 });
    first.close();

    const library = open(first.file);
    expect(library.openTheme(id)).toMatchObject({
      draft: theme('Harbor', '#FF0000'),
      latest: theme('Harbor'),
      summary: { latestVersion: 1, isEdited: true },
    });
    expect(library.history(id).versions).toMatchObject([{ number: 1, message: 'First', label: 'Spring' }]);
    expect(library.getSetting('bounds')).toEqual({ width: 900 });
    expect(library.db.pragma('journal_mode', { simple: true })).toBe('wal');
    expect(library.db.pragma('foreign_keys', { simple: true })).toBe(1);
  });

  it.each([
    ['Café', 'CAFE\u0301'],
    ['港 Ｂｌｕｅ', '港  blue'],
    ['Гавань', 'гавань '],
  ])('takes %s and %s for one name', (name, same) => {
    const library = open();
    library.createTheme(theme(name));
    const other = library.createTheme(theme('Other')).summary.id;
    expect(() => library.createTheme(theme(same))).toThrow('already has a theme named');
    expect(() => library.renameTheme(other, same)).toThrow('already has a theme named');
    expect(() => library.duplicateTheme(other, same)).toThrow('already has a theme named');
  });

  it('treats a name as text, and refuses one that cannot be shown', () => {
    const library = open();
    const name = `x'); DROP TABLE themes; -- 100%_`;
    const { id } = library.createTheme(theme(name)).summary;
    expect(names(library, { text: '%_' })).toEqual([name]);
    for (const bad of [' ', 'a\nb', 'x'.repeat(121)])
      expect(() => library.renameTheme(id, bad)).toThrow('A name is');
  });

  it('finds a free name within the longest allowed', () => {
    const library = open();
    library.createTheme(theme('x'.repeat(120)));
    expect(library.freeName('x'.repeat(120))).toBe(`${'x'.repeat(118)} 2`);
  });

  it('restores from the trash, under another name if its own was taken', () => {
    const library = open();
    const { id } = library.addTheme(theme('Harbor'));
    library.trashTheme(id);
    expect(library.findSource('Harbor')).toBeUndefined();
    library.createTheme(theme('Harbor'));
    expect(() => library.restoreTheme(id)).toThrow('already has');
    expect(library.restoreTheme(id, 'Old Harbor').summary).toMatchObject({
      latestVersion: 1,
      trashedAt: null,
    });
    expect(names(library)).toEqual(['Harbor', 'Old Harbor']);
  });

  it('deletes for good only what is in the trash', () => {
    const library = open();
    const [kept, gone] = ['Kept', 'Gone'].map((name) => library.addTheme(theme(name)).id);
    library.trashTheme(gone);
    library.emptyTrash(kept);
    library.emptyTrash();
    expect(names(library)).toEqual(['Kept']);
    for (const table of ['themes', 'versions', 'drafts', 'brand_colors'])
      expect(library.db.prepare(`SELECT count(*) FROM ${table}`).pluck().get()).toBe(1);
  });
});

describe('versions', () => {
  it('makes none when nothing changed', () => {
    const library = open();
    const { id } = library.addTheme(theme('Harbor'));
    edit(library, id, { primary: '#FF0000' });
    expect(edit(library, id, { primary: '#0B5FA5' }).summary.isEdited).toBe(false);
    expect(library.saveVersion(id)).toBeNull();
    expect(library.addTheme(theme('harbor')).outcome).toBe('unchanged');
  });

  it('moves an untouched draft along with an import, and keeps an edited one', () => {
    const library = open();
    const { id } = library.addTheme(theme('Harbor'));
    library.addTheme(theme('Harbor', '#111111'));
    expect(library.openTheme(id).draft.color.primary).toBe('#111111');
    edit(library, id, { primary: '#222222' });
    expect(library.addTheme(theme('Harbor', '#333333'))).toMatchObject({ version: 3, keptDraft: true });
    expect(library.openTheme(id).draft.color.primary).toBe('#222222');
    expect(library.addTheme(theme('Harbor'), {}, 'keepBoth').name).toBe('Harbor 2');
  });

  it('restores a version without losing the draft or rewriting history', () => {
    const library = open();
    const { id } = library.addTheme(theme('Harbor'));
    library.addTheme(theme('Harbor', '#111111'));
    edit(library, id, { primary: '#222222' });
    expect(library.restoreDraft(id, { version: 1 }).draft).toEqual(theme('Harbor'));
    const { versions, setAside } = library.history(id);
    expect(versions.map(({ number }) => number)).toEqual([2, 1]);
    expect(library.restoreDraft(id, { setAside: setAside[0].id }).draft).toEqual(theme('Harbor', '#222222'));
    expect(library.history(id).setAside).toHaveLength(1);
  });

  it('sets aside a draft that another writer saved meanwhile', () => {
    const library = open();
    const { summary, revision } = library.createTheme(theme('Harbor'));
    edit(open(library.file), summary.id, { primary: '#111111' });
    expect(library.hasOutsideWrites()).toBe(true);
    expect(library.saveDraft(summary.id, theme('Harbor', '#222222'), revision).didSetAside).toBe(true);
    expect(library.history(summary.id).setAside).toMatchObject([{ theme: theme('Harbor', '#111111') }]);
    expect(library.hasOutsideWrites()).toBe(false);
  });

  it('gives the stored values after the engine has changed, and says so', () => {
    const library = open();
    const { id } = library.addTheme(theme('Harbor'));
    expect(library.refreshVersion(id)).toBeNull();
    const old = library.readVersion(id, 1);
    const today = old.schemes.light.roles.primary;
    old.schemes.light.roles.primary = '#123456';
    const rewrite = () =>
      library.db.prepare('UPDATE versions SET resolved = ?').run(deflateSync(JSON.stringify(old)));
    expect(rewrite).toThrow('A version never changes');
    library.db.exec('DROP TRIGGER versions_never_change');
    rewrite();

    const { resolved, notes } = library.findSource('Harbor');
    expect(resolved.schemes.light.roles.primary).toBe('#123456');
    expect(notes.join()).toContain('would compute some differently');
    expect(library.saveVersion(id)).toBeNull();
    expect(library.refreshVersion(id)).toBe(2);
    expect(library.findSource('Harbor').resolved.schemes.light.roles.primary).toBe(today);
  });

  it('reads NAME, NAME@3 and NAME@draft', () => {
    const library = open();
    const { id } = library.createTheme(theme('me@home')).summary;
    expect(library.findSource('me@home')).toMatchObject({ themeId: id, version: null, notes: [] });
    library.saveVersion(id);
    edit(library, id, { primary: '#111111' });
    expect(library.findSource('ME@home')).toMatchObject({
      version: 1,
      notes: [expect.stringContaining('@draft')],
    });
    expect(library.findSource('me@home@1')).toMatchObject({ version: 1, notes: [] });
    expect(library.findSource('me@home@draft').resolved.theme.color.primary).toBe('#111111');
    expect(() => library.findSource('me@home@2')).toThrow('has no version 2; it has 1 version.');
    expect(() => library.findSource('me@home@x')).toThrow('After the @');
    expect(library.findSource('nobody@1')).toBeUndefined();
  });
});
