// Which document a command means.

import * as vscode from "vscode";
import { contributes } from "../package.json";

export const LANGUAGE_IDS = contributes.languages.map((language) => language.id);

export const isProgram = (document: vscode.TextDocument) => LANGUAGE_IDS.includes(document.languageId);

/** The document at `uri`, or the one being edited. For a `.txt` hand-in, it asks for the language. */
export async function chooseProgram(uri?: vscode.Uri | string): Promise<vscode.TextDocument | undefined> {
  const document = uri
    ? await vscode.workspace.openTextDocument(typeof uri === "string" ? vscode.Uri.parse(uri) : uri)
    : editedDocument();
  if (!document) {
    void vscode.window.showErrorMessage(vscode.l10n.t("Open a program first."));
    return undefined;
  }
  if (isProgram(document)) return document;
  const choice = await vscode.window.showQuickPick(
    contributes.languages.map(({ id, aliases }) => ({ id, label: aliases[0] ?? id })),
    { placeHolder: vscode.l10n.t("Which language is this program in?") },
  );
  return choice && vscode.languages.setTextDocumentLanguage(document, choice.id);
}

function editedDocument(): vscode.TextDocument | undefined {
  // The Output panel counts as the active editor while it has the focus.
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  return editors.find((editor) => editor && editor.document.uri.scheme !== "output")?.document;
}
