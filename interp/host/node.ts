import envPaths from 'env-paths';
import { type Host, type HttpReply, type HttpRequest, statusError } from '../core/host.ts';
import { beep, notify, open } from './desktop.ts';
import { sendRequest } from './http.ts';
import { javascriptSupport } from './javascript.ts';
import { NodeFiles } from './node-files.ts';
import { installPackage } from './packages.ts';
import { readLine, sleep, writeError, writeOut } from './stdio.ts';
import { startThread } from './thread.ts';

/** Where this user's installed modules and shell history are kept. */
export function dataFolder(): string {
  return process.env.PLUMBLINE_HOME || envPaths('plumbline', { suffix: '' }).data;
}

/** The host of the commands: the real terminal, disk, network and clock. */
export class NodeHost implements Host {
  readonly write = writeOut;
  readonly warn = writeError;
  readonly readLine = readLine;
  readonly sleep = sleep;
  readonly beep = beep;
  readonly notify = notify;
  readonly open = open;
  readonly startThread = startThread;
  readonly now = Date.now;
  readonly random = Math.random;
  readonly files = new NodeFiles('.');
  readonly userFiles = new NodeFiles(dataFolder());
  readonly javascript = javascriptSupport(() => this.userFiles.resolve('.'));

  request(request: HttpRequest): HttpReply {
    return sendRequest(request);
  }

  download(url: string, path: string): void {
    const request = { method: 'GET', url };
    const { status } = sendRequest(request, this.files.resolve(path));
    if (status >= 400) throw statusError(request, status);
  }

  installPackage(name: string): void {
    this.userFiles.makeFolder('.');
    installPackage(name, this.userFiles.resolve('.'));
  }
}
