import { app, session } from 'electron';
import { isOurPage } from './protocol.ts';

/** For Copy, and for the list of installed fonts. */
const PERMISSIONS = ['clipboard-sanitized-write', 'local-fonts'];

/** No network, no navigation, no new window, and no permission but the two above. */
export function lockDown(): void {
  const { defaultSession } = session;
  const allows = (permission: string, url: string): boolean =>
    PERMISSIONS.includes(permission) && isOurPage(url);
  defaultSession.setPermissionRequestHandler((_contents, permission, reply, { requestingUrl }) =>
    reply(allows(permission, requestingUrl)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission, origin) => allows(permission, origin));
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['*://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    (_details, reply) => reply({ cancel: true }),
  );
  // The spell checker would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);

  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
