import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { protocol } from 'electron';
import { own } from '../../shared/objects.ts';

const ORIGIN = 'app://studio';
export const PAGE_URL = `${ORIGIN}/index.html`;

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "worker-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.map': 'application/json',
  '.woff2': 'font/woff2',
};

export const isOurPage = (url: string): boolean => url === ORIGIN || url.startsWith(`${ORIGIN}/`);

/** Must run before the app is ready. */
export function declareProtocol(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

/** Serves the files that lie directly in `folder`, so no path can lead out of it. */
export function servePages(folder: string): void {
  protocol.handle('app', async ({ url }) => {
    const name = new URL(url).pathname.slice(1);
    const type = own(CONTENT_TYPES, path.extname(name));
    const isServed = isOurPage(url) && type && /^\w[\w.-]*$/.test(name);
    const body = isServed && (await readFile(path.join(folder, name)).catch(() => undefined));
    if (!body) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(body), {
      headers: {
        'Content-Type': type,
        'Content-Security-Policy': CONTENT_SECURITY_POLICY,
        'X-Content-Type-Options': 'nosniff',
      },
    });
  });
}
