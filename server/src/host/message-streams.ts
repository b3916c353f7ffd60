/** A port as the reader and writer that the Language Server Protocol's libraries want. */
import { AbstractMessageReader, AbstractMessageWriter } from "vscode-languageserver";
import type { DataCallback, Disposable, Message } from "vscode-languageserver";
import type { Port } from "./interface";

export class PortReader extends AbstractMessageReader {
  private callback: DataCallback | undefined;

  readonly receive = (message: Message): void => this.callback?.(message);

  listen(callback: DataCallback): Disposable {
    this.callback = callback;
    return { dispose: () => (this.callback = undefined) };
  }

  close(): void {
    this.fireClose();
  }
}

export class PortWriter extends AbstractMessageWriter {
  constructor(
    private readonly post: Port["post"],
    readonly end: () => void = () => undefined,
  ) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.post(message);
  }
}

export function messageStreams(port: Port): [PortReader, PortWriter] {
  const reader = new PortReader();
  port.listen(reader.receive);
  return [reader, new PortWriter(port.post)];
}
