import assert from "node:assert/strict";
import { posix } from "node:path";
import fc from "fast-check";
import { MemoryDisk } from "../../server/src/host/browser/memory-disk";
import { path } from "../../server/src/host/browser/paths";

describe("the browser's paths", () => {
  it("agree with Node's on POSIX paths", () => {
    const names = fc.array(fc.constantFrom("a", "b.adb", ".c", "d.e.f", "..", "."), { minLength: 1, maxLength: 5 });
    const absolute = names.map((each) => `/${each.join("/")}`);
    const any = fc.oneof(
      absolute,
      names.map((each) => each.join("/")),
    );
    fc.assert(
      fc.property(absolute, any, (base, other) => {
        const file = posix.resolve(base, other);
        assert.equal(path.resolve(base, other), file);
        assert.equal(path.join(other, base), posix.join(other, base));
        assert.equal(path.relative(base, file), posix.relative(base, file));
        for (const name of ["dirname", "basename", "extname"] as const)
          assert.equal(path[name](file), posix[name](file));
      }),
    );
  });

  it("take a URI for a path whose root is its scheme and authority", () => {
    assert.equal(path.resolve("vscode-vfs://github/o/r/src", "../lib/p.ads"), "vscode-vfs://github/o/r/lib/p.ads");
    assert.equal(path.dirname("vscode-vfs://github/o"), "vscode-vfs://github/");
    assert.equal(path.dirname("vscode-vfs://github/"), "vscode-vfs://github/");
    assert.equal(path.join("memfs:/", "a.adb"), "memfs:/a.adb");
    assert.equal(path.isAbsolute("untitled:Untitled-1"), false);
    assert.equal(path.resolve("\\course\\a.adb"), "/course/a.adb");
  });
});

describe("the browser's disk", () => {
  it("fetches a file when it is first read, and removes a folder whole", () => {
    const disk = new MemoryDisk();
    let fetches = 0;
    disk.write("memfs:/src/a.adb", () => Uint8Array.of(++fetches));
    assert.deepEqual([disk.list("memfs:/src"), fetches], [[{ name: "a.adb", kind: "file" }], 0]);
    assert.deepEqual([disk.status("memfs:/src/a.adb").size, disk.read("memfs:/src/a.adb")[0], fetches], [1, 1, 1]);
    disk.remove("memfs:/src");
    assert.throws(() => disk.read("memfs:/src/a.adb"), { code: "ENOENT" });
  });
});
