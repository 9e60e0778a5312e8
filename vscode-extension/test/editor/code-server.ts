// Starts VS Code (code-server) on a new profile that holds only the packaged extension.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { name, version } from "../../package.json";
import { EXTENSION } from "../../scripts/tree-sitter";
import { onPath } from "../../src/locate";

export const RESULTS = path.join(EXTENSION, "test-results");

const SETTINGS = {
  "telemetry.telemetryLevel": "off",
  "update.mode": "none",
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "workbench.enableExperiments": false,
  "json.schemaDownload.enable": false,
  "chat.disableAIFeatures": true,
  "git.enabled": false,
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "remote.autoForwardPorts": false,
  "files.autoSave": "off",
  "editor.minimap.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "terminal.integrated.enablePersistentSessions": false,
  // The terminal's text is then in the page.
  "terminal.integrated.gpuAcceleration": "off",
};

export interface Setup {
  /** The workspace folder's files. */
  files: Record<string, string | Buffer>;
  hasPython?: boolean;
  isTrusted?: boolean;
  settings?: Record<string, unknown>;
}

function write(folder: string, files: Setup["files"]): void {
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), content, { mode: 0o755 });
  }
}

export type CodeServer = Awaited<ReturnType<typeof startCodeServer>>;

export async function startCodeServer({ files, hasPython = true, isTrusted = true, settings }: Setup) {
  const entry = process.env.CODE_SERVER_ENTRY;
  if (!entry) throw new Error("Run these tests through .ci/editors, which installs code-server.");
  // Short, because sockets are made in it.
  const home = mkdtempSync(path.join(tmpdir(), "vsc-"));
  const bin = path.join(home, "bin");
  write(home, { "data/User/settings.json": JSON.stringify({ ...SETTINGS, ...settings }) });

  // PATH has no lotus-ls, and its Python is outside any virtual environment.
  mkdirSync(bin);
  for (const tool of ["sh", "bash", "env", "ps", "pgrep", "cat"]) {
    for (const file of onPath(tool, process).slice(0, 1)) symlinkSync(file, path.join(bin, tool));
  }
  const installPython = () => {
    const code = "import os, sys; print(os.path.realpath(sys.executable))";
    symlinkSync(
      execFileSync("python3", ["-c", code], { encoding: "utf8" }).trim(),
      path.join(bin, "python3"),
    );
  };
  if (hasPython) installPython();

  const env = {
    HOME: home,
    TMPDIR: home,
    PATH: bin,
    SHELL: "/bin/sh",
    LANG: "C.UTF-8",
    EXTENSIONS_GALLERY: "{}",
  };
  const base = [entry, "--user-data-dir", `${home}/data`, "--extensions-dir", `${home}/extensions`];
  const vsix = path.join(EXTENSION, `${name}-${version}.vsix`);
  execFileSync(process.execPath, [...base, "--install-extension", vsix], { env });

  const disabled = ["telemetry", "update-check", "getting-started-override", "proxy"];
  if (isTrusted) disabled.push("workspace-trust");
  const flags = [
    "--bind-addr",
    "127.0.0.1:0",
    "--auth",
    "none",
    ...disabled.map((each) => `--disable-${each}`),
  ];
  // As in a terminal, or VS Code would ask a login shell for its PATH.
  const child = spawn(process.execPath, [...base, ...flags], {
    env: { ...env, VSCODE_CLI: "1" },
    detached: true,
  });
  const exited = once(child, "exit");
  const address = await new Promise<string>((resolve, reject) => {
    let log = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        log += data;
        const found = /http:\/\/127\.0\.0\.1:\d+/.exec(log);
        if (found) resolve(found[0]);
      });
    }
    void exited.then(() => reject(new Error(`code-server stopped:\n${log}`)));
  });

  return {
    /** A new one each time, or VS Code would bring back the unsaved edits of an earlier test. */
    newWorkspace() {
      const folder = path.join(mkdtempSync(path.join(home, "w")), "aulas");
      write(folder, files);
      return { folder, url: `${address}/?folder=${encodeURIComponent(folder)}` };
    },
    installPython,
    keepLogs(label: string) {
      const logs = path.join(home, "data/logs");
      if (existsSync(logs)) cpSync(logs, path.join(RESULTS, label), { recursive: true });
    },
    async stop() {
      if (child.pid && child.exitCode === null) process.kill(-child.pid, "SIGKILL");
      await exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 10 });
    },
  };
}
