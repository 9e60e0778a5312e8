// Runs a program in a terminal. A process task has a real terminal, involves no shell, and stays open.

import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import * as vscode from "vscode";
import type { Server } from "./server";
import { messageLocale } from "./settings";

const TASK_TYPE = "lotus";
const STOP_MILLISECONDS = 10_000;

export class Runner implements vscode.Disposable {
  private folderOfCopy: string | undefined;
  private starting: Promise<unknown> = Promise.resolve();

  constructor(private readonly server: Server) {}

  /** A second click waits for the first run to start, and then replaces it. */
  run(document: vscode.TextDocument): Promise<unknown> {
    const start = () => this.start(document);
    this.starting = this.starting.then(start, start);
    return this.starting;
  }

  dispose(): void {
    if (this.folderOfCopy) rmSync(this.folderOfCopy, { recursive: true, force: true });
  }

  private async start(document: vscode.TextDocument): Promise<void> {
    const program = await this.server.describe(document);
    const command = program && (await this.server.command());
    if (!program || !command) return;
    await stopPreviousRun();

    const { cwd, name, isThere } = placeOf(document.uri);
    const isSaved = isThere && !document.isDirty && program.source === undefined;
    const [executable, ...args] = [
      ...command,
      ...["run", "--language", program.language, "--dialect", program.dialect],
      ...Object.entries(program.settings?.severity ?? {}).map(
        ([code, level]) => `--severity=${code}=${level}`,
      ),
      ...(isSaved ? [] : ["--source", this.copy(document)]),
      ...["--", name],
    ];
    // Unlike --locale, LANGUAGE yields to the file's comment and lotus-ls.toml. launcher.py reads the other.
    const env = { LANGUAGE: messageLocale(), LOTUS_LS_TASK: "1" };
    const execution = new vscode.ProcessExecution(executable, args, { cwd, env });
    const title = vscode.l10n.t("Run Program");
    const task = new vscode.Task(
      { type: TASK_TYPE },
      vscode.TaskScope.Workspace,
      title,
      "Lotus",
      execution,
      [],
    );
    task.presentationOptions = {
      panel: vscode.TaskPanelKind.Dedicated,
      focus: true,
      clear: true,
      echo: false,
      showReuseMessage: false,
    };
    await vscode.tasks.executeTask(task);
  }

  private copy(document: vscode.TextDocument): string {
    this.folderOfCopy ??= mkdtempSync(path.join(tmpdir(), "lotus-ls-"));
    const copy = path.join(this.folderOfCopy, "program");
    writeFileSync(copy, document.getText());
    return copy;
  }
}

/** Where to run, and the program's name from there. VS Code would expand a `${` in either. */
function placeOf(uri: vscode.Uri): { cwd: string; name: string; isThere: boolean } {
  const { dir, base } = path.parse(uri.fsPath);
  const name = base.replaceAll("${", "$ {");
  const hasFolder = uri.scheme === "file" && !dir.includes("${") && existsSync(dir);
  return { cwd: hasFolder ? dir : tmpdir(), name, isThere: hasFolder && name === base };
}

async function stopPreviousRun(): Promise<void> {
  const previous = vscode.tasks.taskExecutions.find(({ task }) => task.definition.type === TASK_TYPE);
  if (!previous) return;
  const listeners: vscode.Disposable[] = [];
  await new Promise<void>((resolve) => {
    const onEnd = ({ execution }: vscode.TaskEndEvent) =>
      execution.task.definition.type === TASK_TYPE && resolve();
    vscode.tasks.onDidEndTask(onEnd, undefined, listeners);
    // A task that never started reports no end.
    setTimeout(resolve, STOP_MILLISECONDS);
    previous.terminate();
  });
  vscode.Disposable.from(...listeners).dispose();
}
