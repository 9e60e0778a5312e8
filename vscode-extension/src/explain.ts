// Shows a diagnostic's explanation beside the program. The server holds its text, so no file is written.

import * as vscode from "vscode";
import type { Server } from "./server";

const SCHEME = "lotus-explain";
const MARKDOWN_PREVIEW = "vscode.markdown.preview.editor";

const allTabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);

const isPreview = ({ input }: vscode.Tab) =>
  input instanceof vscode.TabInputCustom && input.uri.scheme === SCHEME;

/** Each explanation takes the place of the last, and the cursor stays in the program. */
async function show(page: vscode.Uri): Promise<void> {
  const viewColumn = allTabs().find(isPreview)?.group.viewColumn ?? vscode.ViewColumn.Beside;
  const options = { viewColumn, preview: true, preserveFocus: true };
  await vscode.commands.executeCommand("vscode.openWith", page, MARKDOWN_PREVIEW, options);
}

/** VS Code follows a diagnostic's link as text, on top of the program. It allows no command there. */
async function renderFollowedLink(tab: vscode.Tab): Promise<void> {
  const { input } = tab;
  if (!(input instanceof vscode.TabInputText && input.uri.scheme === SCHEME)) return;
  if (!vscode.extensions.getExtension("vscode.markdown-language-features")) return;
  await vscode.window.tabGroups.close(tab);
  await show(input.uri);
}

export function registerExplanations(server: Server): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand("lotus.showExplanation", async (program: string, code: string) => {
      const page = await server.explanationOf(program, code);
      if (page) await show(page);
    }),
    // The language client has a provider too, but not yet when a window reopens with an explanation in it.
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (page) => server.textOf(page),
    }),
    vscode.window.tabGroups.onDidChangeTabs(({ opened }) => opened.forEach(renderFollowedLink)),
  );
}
