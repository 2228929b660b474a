import { homedir } from 'node:os';
import path from 'node:path';

/** The folder that Electron calls `appData`, found without Electron so that the command line agrees. */
function applicationData(env: NodeJS.ProcessEnv): string {
  if (process.platform === 'win32') return env.APPDATA || path.join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return path.join(homedir(), 'Library', 'Application Support');
  return env.XDG_CONFIG_HOME || path.join(homedir(), '.config');
}

/** @param option the value of `--library`, if it was given */
export function libraryFile(option?: string, env = process.env): string {
  return path.resolve(
    option || env.THEME_STUDIO_LIBRARY || path.join(applicationData(env), 'Theme Studio', 'library.sqlite'),
  );
}
