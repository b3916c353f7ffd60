/** Our own Markdown as plain text. It has only what hover/documentation.ts writes: fences, bold, links and escapes. */

const MARKUP = /^(`{3,})\w*\n([^]*?)\n\1$|\\([^\p{L}\p{N}\s])|\*\*|\[((?:\\.|[^\]\\])*)\]\([^)\s]*\)/gmu;

export function plainTextOf(markdown: string): string {
  return markdown.replace(
    MARKUP,
    (_: string, _fence?: string, code?: string, escaped?: string, label?: string) =>
      code ?? escaped ?? plainTextOf(label ?? ""),
  );
}
