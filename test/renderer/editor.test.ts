import { expect, it } from 'vitest';
import { Editor } from '../../renderer/stores/editor.ts';

const CONTRAST = ['color', 'contrast'];
const theme = (name, color = {}) => ({ format: 1, name, color: { primary: '#0B5FA5', ...color } });

function opened(...loaded) {
  const editor = new Editor();
  const stored = [];
  editor.onEdit((edited) => stored.push(edited));
  editor.load(...(loaded.length ? loaded : [theme('Harbor'), 1]));
  return { editor, stored };
}

it('makes one undo step of a drag, and stores every value on the way', () => {
  const { editor, stored } = opened();
  for (const value of [0.1, 0.2, 0.3]) editor.drag(CONTRAST, value);
  editor.commit();
  editor.undo();
  expect(editor.canUndo).toBe(false);
  editor.redo();
  expect(stored.map(({ color }) => color.contrast)).toEqual([0.1, 0.2, 0.3, undefined, 0.3]);
});

it('leaves no trace of a cancelled drag or of an edit that changes nothing', () => {
  const { editor, stored } = opened();
  editor.drag(CONTRAST, 1);
  editor.cancel();
  editor.set(['color', 'primary'], '#0B5FA5');
  expect(stored.at(-1)).toEqual(theme('Harbor'));
  expect(editor.canUndo).toBe(false);
});

it('drops Redo after a new edit', () => {
  const { editor } = opened();
  editor.set(CONTRAST, 1);
  editor.undo();
  editor.set(CONTRAST, -1);
  expect(editor.canRedo).toBe(false);
});

it('keeps each theme’s undo apart, and a rename out of it', () => {
  const { editor } = opened();
  editor.set(CONTRAST, 1);
  editor.load(theme('Ember'), 2);
  expect(editor.canUndo).toBe(false);
  editor.load(theme('Pier', { contrast: 1 }), 1);
  editor.undo();
  expect(editor.theme).toEqual(theme('Pier'));
});

it('tells set from inherited and derived, and resets to the parent’s value', () => {
  const { editor } = opened(theme('Kids', { contrast: 1 }), 1, theme('Harbor', { contrast: 0.5 }));
  expect(editor.stateOf(CONTRAST)).toBe('set');
  expect(editor.stateOf(['color', 'variant'])).toBe('derived');
  editor.reset(CONTRAST);
  expect([editor.get(CONTRAST), editor.stateOf(CONTRAST)]).toEqual([0.5, 'inherited']);
});

it('finds an inherited custom color by its name', () => {
  const [success, warning] = [
    { name: 'Success', color: '#2E7D32' },
    { name: 'Warning', color: '#F2A100' },
  ];
  const { editor } = opened(
    theme('Kids', { custom: [warning] }),
    1,
    theme('Harbor', { custom: [success, warning] }),
  );
  expect(editor.stateOf(['color', 'custom', 0, 'color'])).toBe('inherited');
});
