/** The kernel's rooms, lowest first. Above them all are its faces, the files directly in its folder. */
const rooms = ["state", "watchers", "constructs", "schedulers", "views", "services"];

/** Each room imports only from the rooms below it, the values and the escaping of text. */
export default rooms.map((room, level) => {
  const allowed = [...rooms.slice(0, level), "\\.\\./values"].join("|");
  const patterns = [
    {
      regex: `^\\.\\.($|/(?!(${allowed})/|\\.\\./visible-text))`,
      message: "A room of the kernel imports only from those below it.",
    },
    { regex: "^(vscode|node:.*)$", message: "The kernel does no I/O." },
  ];
  return { files: [`runtime/src/kernel/${room}/**/*.ts`], rules: { "no-restricted-imports": ["error", { patterns }] } };
});
