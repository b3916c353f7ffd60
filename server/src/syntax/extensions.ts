/** GNAT's extensions to the language. They always work here, with a warning unless the file asks for them. */
import type { Diagnostic } from "./diagnostic";
import type { Source, Span } from "./source";

const allowances = new WeakMap<Source, boolean>();

function allowsExtensions(source: Source): boolean {
  let allowed = allowances.get(source);
  if (allowed === undefined)
    allowances.set(source, (allowed = /^[ \t]*pragma\s+Extensions_Allowed\s*\(\s*(?:On|All)/im.test(source.text)));
  return allowed;
}

/** `standardForm` says how Ada itself has it. A switch that we cannot see may allow the extension, so it is no error. */
export function extensionWarning({ source, start, end }: Span, what: string, standardForm: string): Diagnostic[] {
  if (allowsExtensions(source)) return [];
  return [
    {
      code: "gnat-extension",
      severity: "warning",
      at: { source, start, end },
      message: `${what} is not Ada: GNAT takes it only with -gnatX or pragma Extensions_Allowed`,
      notes: [standardForm],
    },
  ];
}
