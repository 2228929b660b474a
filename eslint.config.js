import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ban = (regex, message) => ({ regex, message });
const noNode = ban('^(node:|better-sqlite3$)', 'Only the main process and the command line may use Node.');
const noElectron = ban('^electron$', 'This code also runs without Electron.');
const noMain = ban('\\.\\./electron/', 'Reach the main process through shared/ipc.ts.');
const noRenderer = ban('\\.\\./renderer/|^lit', 'Only the renderer draws.');
const noBuild = ban('\\.\\./build/', 'The product knows nothing of how it is set up.');
const restrict = (patterns, paths = []) => ({
  'no-restricted-imports': ['error', { patterns: [...patterns, noBuild], paths }],
});
const rawIpc = { name: 'electron', importNames: ['ipcMain'], message: 'Add a call to shared/ipc.ts.' };

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['{shared,electron,renderer}/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['shared/**'],
    rules: {
      ...restrict([noNode, noElectron, noMain, noRenderer]),
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer', 'fetch'],
    },
  },
  { files: ['electron/**'], rules: restrict([noRenderer], [rawIpc]) },
  { files: ['electron/ipc/serve.ts'], rules: restrict([noRenderer]) },
  { files: ['electron/{library,projects,cli,files}/**'], rules: restrict([noRenderer, noElectron]) },
  {
    files: ['renderer/**/*.ts'],
    extends: [lit.configs['flat/recommended']],
    rules: restrict([noNode, noElectron, noMain]),
  },
);
