import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import path from "node:path";
import { describe } from "node:test";
import { useVsCode } from "./workbench";

const NOTIFICATION = ".notification-list-item";

describe("without Python", () => {
  const test = useVsCode({ hasPython: false, files: { "a.ypl": "dspl nothing;\n" } });

  test("the message says what to install, and Try Again then works", async (vscode) => {
    await vscode.open("a.ypl");
    await vscode.see(NOTIFICATION, /Python 3\.11 to .* python\.org/);
    vscode.server.installPython();
    await vscode.find(`${NOTIFICATION} .monaco-button`, "Try Again").click();
    await vscode.see(".squiggly-error");
  });
});

describe("a workspace that names its own lotus-ls", () => {
  const test = useVsCode({
    isTrusted: false,
    files: {
      "a.ypl": "dspl nothing;\n",
      "own.sh": '#!/bin/sh\necho >"$0.ran"\necho out of order >&2\nexit 1\n',
      ".vscode/settings.json": JSON.stringify({ "lotus.server.path": "./own.sh" }),
    },
  });

  test("is obeyed only once it is trusted", async (vscode) => {
    await vscode.open("a.ypl");
    await vscode.see(".squiggly-error");
    assert.ok(!existsSync(path.join(vscode.folder, "own.sh.ran")));
    await vscode.find(".statusbar-item", "Restricted Mode").click();
    await vscode.find(".workspace-trust-editor .monaco-button", /^Trust/).click();
    await vscode.see(NOTIFICATION, /lotus\.server\.path.*out of order/);
  });
});
