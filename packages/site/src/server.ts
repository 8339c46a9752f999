import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { type ServerResponse, createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join, posix } from 'node:path'

const LOOPBACK = '127.0.0.1'

const TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.webp': 'image/webp',
  '.wasm': 'application/wasm',
}

export interface Server {
  /** Such as `http://127.0.0.1:4173`. */
  readonly origin: string
  readonly close: () => void
}

/** The file that a URL's path names. Normalised from the root, it cannot climb out of the folder. */
export const fileAt = (folder: string, pathname: string): string => {
  const path = posix.normalize(`/${decodeURIComponent(pathname).replaceAll('\\', '/')}`)
  return join(folder, path.endsWith('/') ? `${path}index.html` : path)
}

const send = async (response: ServerResponse, status: number, file: string): Promise<void> => {
  const body = await readFile(file)
  const type = TYPES[extname(file)] ?? 'application/octet-stream'
  response.writeHead(status, { 'content-type': type, 'cache-control': 'no-cache' }).end(body)
}

const answer = async (folder: string, url: string, response: ServerResponse): Promise<void> => {
  try {
    await send(response, 200, fileAt(folder, url.split('?')[0]))
  } catch {
    await send(response, 404, join(folder, '404.html')).catch(() => response.writeHead(404).end())
  }
}

/** Serves a folder on the loopback address alone. Port 0 takes any that is free. */
export const serve = async (folder: string, port: number): Promise<Server> => {
  const server = createServer(({ url = '/' }, response) => void answer(folder, url, response))
  await once(server.listen(port, LOOPBACK), 'listening')
  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}
