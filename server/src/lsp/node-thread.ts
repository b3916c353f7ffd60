/** The language server's thread in Node. */
import { createConnection } from "vscode-languageserver/node";
import { messageStreams } from "../host/message-streams";
import { portToStandardStreams } from "../host/node/stdio-server";
import { logFault } from "./faults";
import { serve } from "./server";

const connection = createConnection(...messageStreams(portToStandardStreams()));
process.on("unhandledRejection", (error) => logFault(connection, "some background work", error));
serve(connection);
