/** Reports a job that could not start or could not go on. */
import type { MessageOf } from "../run/protocol";
import type { FileNamer } from "../run/report-text";
import { writeDiagnostic } from "./diagnostic-text";
import { Exit } from "./exit";
import { complain, stderr } from "./terminal";

export function reportFault(message: MessageOf<"refused" | "failed">, nameOf: FileNamer): Exit {
  if (message.kind === "failed") {
    complain(message.message);
    return message.cause === "memory" ? Exit.Limit : Exit.Refused;
  }
  for (const diagnostic of message.diagnostics) writeDiagnostic(diagnostic, stderr, nameOf);
  return Exit.Refused;
}
