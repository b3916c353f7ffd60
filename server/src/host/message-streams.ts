/** A port as the reader and writer that the Language Server Protocol's libraries want. */
import { AbstractMessageReader, AbstractMessageWriter } from "vscode-languageserver";
import type { DataCallback, Disposable, Message, MessageReader, MessageWriter } from "vscode-languageserver";
import type { Port } from "./interface";

class PortReader extends AbstractMessageReader {
  constructor(private readonly port: Port) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    this.port.listen(callback);
    return { dispose: () => undefined };
  }
}

class PortWriter extends AbstractMessageWriter {
  constructor(private readonly port: Port) {
    super();
  }

  async write(message: Message): Promise<void> {
    this.port.post(message);
  }

  end(): void {}
}

export function messageStreams(port: Port): [MessageReader, MessageWriter] {
  return [new PortReader(port), new PortWriter(port)];
}
