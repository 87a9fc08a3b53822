export interface Reply {
  status: number;
  head: string;
  body: string;
}

export interface Message {
  path: string;
  headers?: Record<string, string>;
  /** Makes it a POST. */
  body?: string;
}

export function wireFormat({ path, headers = {}, body }: Message): string {
  const content =
    body === undefined ? {} : { "Content-Type": "application/x-www-form-urlencoded", "Content-Length": body.length };
  const lines = Object.entries({ Host: "localhost", ...content, ...headers }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  return `${body === undefined ? "GET" : "POST"} ${path} HTTP/1.1\r\n${lines.join("")}\r\n${body ?? ""}`;
}

/** One kept-alive loopback connection. It costs a fraction of `fetch`, which matters when the driver shares the server's cores. */
export class Connection {
  private socket: Bun.Socket | undefined;
  private received: string = "";
  private waiting: PromiseWithResolvers<Reply> | undefined;

  static async open(port: number): Promise<Connection> {
    const connection = new Connection();
    const fail = (): void => connection.waiting?.reject(new Error("The connection closed"));
    const handlers = { data: (_: unknown, data: Buffer) => connection.take(data), close: fail, error: fail };
    connection.socket = await Bun.connect({ hostname: "127.0.0.1", port, socket: handlers });
    return connection;
  }

  private take(data: Buffer): void {
    this.received += data.toString("latin1");
    const end = this.received.indexOf("\r\n\r\n");
    if (end < 0) return;
    const head = this.received.slice(0, end);
    const body = this.received.slice(end + 4);
    if (body.length < Number(/\r\ncontent-length: (\d+)/i.exec(head)?.[1] ?? 0)) return;
    this.received = "";
    this.waiting?.resolve({ status: Number(head.slice(9, 12)), head, body });
  }

  send(message: Message): Promise<Reply> {
    this.waiting = Promise.withResolvers();
    if ((this.socket?.write(wireFormat(message)) ?? -1) < 0) this.waiting.reject(new Error("The connection is closed"));
    return this.waiting.promise;
  }

  /** Refuses anything but a 200 whose body holds `mark`. */
  async expect(message: Message, mark: string): Promise<string> {
    const { status, body } = await this.send(message);
    if (status !== 200 || !body.includes(mark))
      throw new Error(`${message.path} answered ${status}: ${body.slice(0, 300)}`);
    return body;
  }

  close(): void {
    this.waiting = undefined;
    this.socket?.end();
  }
}
