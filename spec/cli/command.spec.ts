import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { readOptions } from '../../src/cli/options';

const COMMAND = resolve('dist/cli.js');
const run = (...args) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', timeout: 20_000 });

describe('The command', () => {
  let server;
  let address;

  beforeAll(async () => {
    server = spawn(process.execPath, [COMMAND, '--no-open', '--port', '0'], { cwd: tmpdir() });
    [address] = /http\S+/.exec(await once(server.stdout, 'data'));
  });
  afterAll(() => server.kill());

  it('serves the page on loopback from any folder, and nothing else', async () => {
    expect(new URL(address).hostname).toBe('127.0.0.1');
    expect(await (await fetch(address)).text()).toBe(readFileSync('dist/index.html', 'utf8'));
    for (const path of ['cli.js', 'package.json', '..%2fpackage.json']) {
      expect((await fetch(address + path)).status)
        .withContext(path)
        .toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
  });

  it('serves the files that installing needs', async () => {
    for (const [name, type] of [
      ['manifest.webmanifest', 'application/manifest+json'],
      ['service-worker.js', 'text/javascript'],
      ['icon-192.png', 'image/png'],
    ]) {
      const response = await fetch(address + name);
      expect(response.headers.get('content-type')).toContain(type);
      expect(
        Buffer.from(await response.arrayBuffer()).equals(readFileSync(`dist/${name}`)),
      ).toBeTrue();
    }
  });

  it('answers only to its own names', async () => {
    const { port } = new URL(address);
    const statusFor = async (host) => {
      const [response] = await once(get(address, { headers: { host } }), 'response');
      return response.resume().statusCode;
    };
    const own = [`127.0.0.1:${port}`, `LocalHost:${port}`];
    const others = [
      `example.test:${port}`,
      `localhost.example.test:${port}`,
      '127.0.0.1',
      'localhost:1',
    ];
    expect(await Promise.all(own.map(statusFor))).toEqual([200, 200]);
    expect(await Promise.all(others.map(statusFor))).toEqual([403, 403, 403, 403]);
  });

  it('says when the port is taken, and does not move', () => {
    const { port } = new URL(address);
    const { status, stderr } = run('--no-open', '--port', port);
    expect([status, stderr]).toEqual([
      1,
      jasmine.stringContaining(`Port ${port} is already in use`),
    ]);
  });

  it('keeps its default port, because saved plans belong to the address', () => {
    expect(readOptions([])).toEqual({ port: 4817, open: true, help: false, version: false });
  });

  it('gives its version and help, and explains bad arguments', () => {
    expect(run('--version').stdout.trim()).toBe(
      JSON.parse(readFileSync('package.json', 'utf8')).version,
    );
    expect(run('--help').stdout).toContain('--no-open');
    expect(run('--port', '80a').stderr).toContain('--port must be a whole number');
    expect(run('--colour').stderr).toContain("'--colour'");
  });
});
