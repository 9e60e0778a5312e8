import * as vscode from "vscode";
import { debugProgram, registerDebugger } from "./debug";
import { registerExplanations } from "./explain";
import { chooseProgram } from "./programs";
import { Runner } from "./run";
import { Server } from "./server";

let activeServer: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const server = new Server(context.asAbsolutePath("dist/server"));
  const runner = new Runner(server);
  const onProgram =
    (action: (document: vscode.TextDocument) => unknown) => async (uri?: vscode.Uri | string) => {
      const document = await chooseProgram(uri);
      if (document) await action(document);
    };
  const commands = {
    "lotus.runFile": onProgram((document) => runner.run(document)),
    "lotus.debugFile": onProgram(debugProgram),
    "lotus.restartServer": async () => void (await server.restart()),
    "lotus.showOutput": () => server.log.show(),
  };
  context.subscriptions.push(
    server.log,
    server.settingsFiles,
    runner,
    registerDebugger(server),
    registerExplanations(server),
    ...Object.entries(commands).map(([name, action]) => vscode.commands.registerCommand(name, action)),
    // Granting trust comes here too, if the workspace has such a setting.
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("lotus.server")) void server.restart();
    }),
  );
  activeServer = server;
  void server.restart();
}

export function deactivate(): Promise<void> | undefined {
  return activeServer?.stop();
}
