// Starts `lotus-ls dap`, and fills in what a launch configuration leaves out.

import path from "node:path";
import * as vscode from "vscode";
import { chooseProgram, isProgram } from "./programs";
import type { Server } from "./server";
import { serverSettings, settings } from "./settings";

const TYPE = "lotus";

const bareConfiguration = () => ({ type: TYPE, request: "launch", name: vscode.l10n.t("Debug Program") });

export async function debugProgram(document: vscode.TextDocument): Promise<void> {
  const folder = vscode.workspace.getWorkspaceFolder(document.uri);
  // As a URI the name is percent-encoded, so VS Code finds no `${…}` in it to expand.
  await vscode.debug.startDebugging(folder, { ...bareConfiguration(), uri: document.uri.toString() });
}

export function registerDebugger(server: Server): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.debug.registerDebugConfigurationProvider(TYPE, {
      // F5 with no launch.json gives a configuration that has at most `noDebug`.
      resolveDebugConfiguration: (_folder, given) => ({ ...bareConfiguration(), ...given }),
      resolveDebugConfigurationWithSubstitutedVariables: (folder, given) => complete(server, folder, given),
    }),
    vscode.debug.registerDebugAdapterDescriptorFactory(TYPE, {
      async createDebugAdapterDescriptor() {
        const command = await server.command();
        return command && new vscode.DebugAdapterExecutable(command[0], [...command.slice(1), "dap"]);
      },
    }),
  );
}

async function complete(
  server: Server,
  folder: vscode.WorkspaceFolder | undefined,
  given: vscode.DebugConfiguration,
): Promise<vscode.DebugConfiguration | undefined> {
  const paths: Record<string, string> = {};
  for (const key of ["program", "stdinFile"]) {
    if (given[key]) paths[key] = path.resolve(folder?.uri.fsPath ?? "", given[key]);
  }
  const document = paths.program ? openProgram(given.program, paths.program) : await chooseProgram(given.uri);
  const program = document && (await server.describe(document));
  if (!program && (document || !paths.program)) return undefined;

  const console = given.console ?? settings().get("debug.console");
  return {
    // The Debug Console would cover the terminal where the program asks for input.
    internalConsoleOptions: console === "integratedTerminal" ? "neverOpen" : "openOnSessionStart",
    console,
    warnings: true,
    ...program,
    settings: serverSettings(),
    ...given,
    ...paths,
    ...(program && { program: program.program }),
  };
}

/** `${file}` of an untitled document is its bare name. */
function openProgram(name: string, file: string): vscode.TextDocument | undefined {
  const uri = vscode.Uri.file(file).toString();
  return vscode.workspace.textDocuments.find(
    (each) => isProgram(each) && (each.isUntitled ? each.fileName === name : each.uri.toString() === uri),
  );
}
