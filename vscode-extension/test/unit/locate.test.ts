import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { after, describe, test } from "node:test";
import { BadSetting, locate, NoPython, onPath, pythons } from "../../src/locate";

const among = (files: string[]) => (file: string) => files.includes(file);

test("relative entries of PATH are never searched", () => {
  const machine = { platform: "linux", env: { PATH: ".::bin:/usr/bin" } } as const;
  assert.deepEqual(
    onPath("lotus-ls", machine, () => true),
    ["/usr/bin/lotus-ls"],
  );
});

test("on Windows, Python is found on PATH, in the installer's folder and through py", () => {
  const files = [
    "C:\\My Tools\\python.exe",
    "C:\\Users\\João\\Local\\Programs\\Python\\Python312\\python.exe",
    "C:\\Windows\\py.exe",
  ];
  const env = { PATH: '"C:\\My Tools";.;C:\\Windows', LOCALAPPDATA: "C:\\Users\\João\\Local" };
  const found = pythons({ platform: "win32", env }, among(files));
  assert.deepEqual(found.slice(0, 2), [[files[0]], [files[1]]]);
  assert.deepEqual(found.at(-1), [files[2], "-3.11"]);
});

test("on macOS, Homebrew's Python is found and Apple's stub is left alone", () => {
  const exists = among(["/usr/bin/python3", "/opt/homebrew/bin/python3.13"]);
  assert.deepEqual(pythons({ platform: "darwin", env: { PATH: "/usr/bin" } }, exists), [
    ["/opt/homebrew/bin/python3.13"],
  ]);
});

describe("the order of choice", { skip: process.platform === "win32" && "uses shell scripts" }, () => {
  const root = mkdtempSync(path.join(tmpdir(), "lotus-ls-"));
  after(() => rmSync(root, { recursive: true }));

  const WORKS = `echo '"/real/python"'`;
  const FAILS = "echo too old >&2; exit 1";

  /** A PATH that holds only these scripts. */
  function machine(scripts: Record<string, string>, chosen = {}) {
    const folder = mkdtempSync(path.join(root, "ação "));
    for (const [name, body] of Object.entries(scripts)) {
      writeFileSync(path.join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
    }
    const search = { platform: "linux", env: { PATH: folder }, bundle: root, log() {} } as const;
    return { folder, found: locate({ ...search, chosen: { path: "", python: "", ...chosen } }) };
  }

  test("the setting comes before PATH", async () => {
    const { folder, found } = machine({ mine: WORKS, "lotus-ls": WORKS }, { path: "mine" });
    assert.deepEqual(await found, [path.join(folder, "mine")]);
  });

  test("PATH comes before the bundle", async () => {
    const { folder, found } = machine({ "lotus-ls": WORKS, python3: WORKS });
    assert.deepEqual(await found, [path.join(folder, "lotus-ls")]);
  });

  test("a broken lotus-ls and an old Python are passed over", async () => {
    const { found } = machine({ "lotus-ls": FAILS, python3: FAILS, "python3.12": WORKS });
    assert.deepEqual(await found, ["/real/python", "-I", "-S", root]);
  });

  test("a setting that does not work is reported, not passed over", async () => {
    const { found } = machine({ old: FAILS, python3: WORKS }, { python: "old" });
    await assert.rejects(found, new BadSetting("lotus.server.python", "old", "too old"));
  });

  test("without any Python, that is the error", async () => {
    await assert.rejects(machine({ python: FAILS }).found, NoPython);
  });
});
